package fi.sukkula.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stacks the drawings of several sentences into one SVG document, which needs its size first. */
public final class SvgSheet {
  /** A taller picture opens in no viewer. */
  public static final int MOST_TREES = 1_000;

  private static final Pattern SIZE = Pattern.compile("width=\"(\\d+)\" height=\"(\\d+)\"");

  private SvgSheet() {}

  static String opening(int width, int height) {
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">",
        width,
        height,
        width,
        height);
  }

  /** One document of what {@link Format#SVG} wrote, a drawing a line. */
  public static String of(String drawings) {
    List<String> lines = drawings.lines().toList();
    if (lines.size() < 2) {
      return drawings;
    }
    StringBuilder sheet = new StringBuilder();
    int width = 0;
    int height = 0;
    for (String drawing : lines) {
      Matcher size = SIZE.matcher(drawing);
      if (size.find()) {
        sheet
            .append("<g transform=\"translate(0 ")
            .append(height)
            .append(")\">")
            .append(drawing)
            .append("</g>\n");
        width = Math.max(width, Integer.parseInt(size.group(1)));
        height += Integer.parseInt(size.group(2));
      }
    }
    return opening(width, height) + "\n" + sheet + "</svg>\n";
  }
}
