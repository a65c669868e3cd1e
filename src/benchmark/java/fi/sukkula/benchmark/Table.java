package fi.sukkula.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table under a heading: names in the first column, figures in the rest. */
final class Table {
  private final String title;
  private final List<String> lines = new ArrayList<>();

  Table(String title, String... columns) {
    this.title = title;
    row(columns);
    lines.add("| --- |" + " ---: |".repeat(columns.length - 1));
  }

  void row(String... cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  @Override
  public String toString() {
    return "### " + title + "\n\n" + String.join("\n", lines) + "\n";
  }
}
