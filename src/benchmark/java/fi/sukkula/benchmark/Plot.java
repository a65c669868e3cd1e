package fi.sukkula.benchmark;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Locale;

/** Accuracy against speed, as SVG. Speed is on a logarithmic scale. */
final class Plot {
  private static final int LEFT = 56;
  private static final int RIGHT = 620;
  private static final int TOP = 16;
  private static final int BOTTOM = 290;
  private static final List<Integer> SPEEDS =
      List.of(1_000, 3_000, 10_000, 30_000, 100_000, 300_000);
  private static final List<Integer> SCORES = List.of(60, 70, 80, 90);

  record Point(String name, double wordsASecond, double las, boolean ours) {}

  private final StringBuilder svg = new StringBuilder();

  private Plot() {}

  static String of(List<Point> points) {
    Plot plot = new Plot();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='660' height='340' font-family='sans-serif' font-size='13' text-anchor='middle'>");
    plot.add("<title>Accuracy against speed</title><rect width='660' height='340' fill='white'/>");
    for (int speed : SPEEDS) {
      plot.add("<path d='M%.0f %dV%d' stroke='#ddd'/>", x(speed), TOP, BOTTOM);
      plot.add("<text x='%.0f' y='%d'>%,d</text>", x(speed), BOTTOM + 18, speed);
    }
    for (int las : SCORES) {
      plot.add("<path d='M%d %.0fH%d' stroke='#ddd'/>", LEFT, y(las), RIGHT);
      plot.add("<text x='%d' y='%.0f'>%d</text>", LEFT - 14, y(las) + 4, las);
    }
    plot.add(
        "<text x='%d' y='%d'>words a second, one thread, whole process</text>",
        (LEFT + RIGHT) / 2, BOTTOM + 40);
    plot.add(
        "<text transform='translate(18 %d) rotate(-90)'>LAS from raw text</text>",
        (TOP + BOTTOM) / 2);
    for (Point point : points) {
      double x = x(point.wordsASecond());
      String colour = point.ours() ? "#0b57d0" : "#555";
      plot.add("<circle cx='%.0f' cy='%.0f' r='5' fill='%s'/>", x, y(point.las()), colour);
      plot.add(
          "<text x='%.0f' y='%.0f' fill='%s'>%s</text>",
          x, y(point.las()) - 10, colour, point.name());
    }
    plot.add("</svg>");
    return plot.svg.toString();
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static double x(double speed) {
    double share =
        Math.log(speed / SPEEDS.get(0))
            / Math.log((double) Iterables.getLast(SPEEDS) / SPEEDS.get(0));
    return LEFT + share * (RIGHT - LEFT);
  }

  private static double y(double las) {
    return BOTTOM
        - (las - SCORES.get(0)) / (Iterables.getLast(SCORES) - SCORES.get(0)) * (BOTTOM - TOP);
  }
}
