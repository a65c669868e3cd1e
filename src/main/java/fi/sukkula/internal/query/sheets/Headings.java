package fi.sukkula.internal.query.sheets;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The row that names a sheet's columns, under whatever titles and notes come before it.
 *
 * @param line that row
 * @param names for each column; empty where it has none
 * @param firstData the place in the sample where the rows of data begin
 */
record Headings(Line line, List<String> names, int firstData) {
  /** They are sought among this many rows. */
  static final int LATEST = 60;

  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d(\\.0)?");
  private static final int LONGEST_UNIT = 8;

  /** Whether it has only words, or years as a table by year has. */
  static boolean mayBe(Line line) {
    return line.filled() > 0
        && line.cells().stream()
            .allMatch(cell -> !isValue(cell) || YEAR.matcher(cell.toString()).matches());
  }

  private static boolean isValue(Object cell) {
    return !(cell instanceof String text)
        || WrittenNumber.of(text) != null
        || WrittenDate.of(text) != null;
  }

  /** Throws an {@link InputException} if the rows begin without any. */
  static Headings of(Sheet sheet, List<Line> sample) {
    int usual = usualWidth(sample);
    int found = -1;
    Line first = null;
    for (int at = 0; at < Math.min(sample.size(), LATEST); at++) {
      Line line = sample.get(at);
      if (line.filled() < usual - usual / 3) {
        continue;
      }
      first = first == null ? line : first;
      // A block of labels and their values may be as wide as a narrow table.
      boolean opensBlock =
          at == 0
              || sample.get(at - 1).filled() == 0
              || sample.get(at - 1).number() + 1 < line.number();
      if (mayBe(line)
          && (found < 0
              ? opensBlock || line.equals(first) || line.filled() > first.filled()
              : (opensBlock || line.filled() > sample.get(found).filled())
                  && hasValuesUnder(sample, at))) {
        found = at;
      }
      if (found >= 0 && hasValuesUnder(sample, found)) {
        break;
      }
    }
    if (found < 0) {
      throw sheet.fault(
          Objects.requireNonNullElse(first, sample.get(0)),
          "the rows begin without a row of headings; add one that names the columns");
    }
    return withUnits(sample, found);
  }

  /** What the fuller half of the rows fill at least. */
  private static int usualWidth(List<Line> sample) {
    int[] widths =
        sample.stream().mapToInt(Line::filled).filter(filled -> filled > 0).sorted().toArray();
    return widths[widths.length / 2];
  }

  private static boolean hasValuesUnder(List<Line> sample, int at) {
    return sample.subList(at + 1, sample.size()).stream()
        .filter(line -> line.filled() > 0)
        .limit(1)
        .anyMatch(line -> line.filled() > 1 && line.cells().stream().anyMatch(Headings::isValue));
  }

  /**
   * A row of short words above the columns of numbers, and blank above the rest, gives their units.
   */
  private static Headings withUnits(List<Line> sample, int at) {
    Line line = sample.get(at);
    List<String> names = new ArrayList<>();
    for (Object cell : line.cells()) {
      names.add(CharMatcher.whitespace().collapseFrom(Field.text(cell), ' '));
    }
    if (at + 2 >= sample.size() || !givesUnits(sample.get(at + 1), sample.get(at + 2))) {
      return new Headings(line, names, at + 1);
    }
    for (int column = 0; column < names.size(); column++) {
      String unit = CharMatcher.anyOf("()[]-").trimFrom(sample.get(at + 1).cell(column).toString());
      names.set(column, names.get(column) + (unit.isEmpty() ? "" : " (" + unit + ")"));
    }
    return new Headings(line, names, at + 2);
  }

  private static boolean givesUnits(Line line, Line next) {
    return line.filled() > 0
        && IntStream.range(0, line.cells().size())
            .filter(column -> !line.isBlank(column))
            .allMatch(
                column ->
                    !isValue(line.cell(column))
                        && line.cell(column).toString().length() <= LONGEST_UNIT
                        && !next.isBlank(column)
                        && isValue(next.cell(column)));
  }
}
