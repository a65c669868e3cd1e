package fi.sukkula.internal.input;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import de.siegmar.fastcsv.reader.CsvParseException;
import fi.sukkula.internal.io.Csv;
import fi.sukkula.internal.io.LineReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gathers lines into rows before they are split, so that a stray quotation mark spoils only its own
 * line and swallows no others.
 */
final class CsvRows {
  private static final int LONGEST_ROW = 5_000_000;

  private final LineReader in;
  private final Deque<String> putBack = new ArrayDeque<>();

  /** Where the last row started. */
  long line;

  private long nextLine = 1;

  CsvRows(LineReader in) {
    this.in = in;
  }

  /** The line that the next row starts with, or null at the end. */
  @Nullable String peek() throws IOException {
    String next = take();
    if (next != null) {
      putBack.push(next);
    }
    return next;
  }

  private @Nullable String take() throws IOException {
    return putBack.isEmpty() ? in.next() : putBack.pop();
  }

  /** The cells of the next row, which must exist; none if its quotation marks are faulty. */
  List<String> next(char separator) throws IOException {
    List<String> lines = new ArrayList<>(List.of(Objects.requireNonNull(take())));
    List<String> cells = split(lines, separator);
    for (int length = 0; isOpen(cells) && length < LONGEST_ROW && peek() != null; ) {
      String more = Objects.requireNonNull(take());
      lines.add(more);
      length += more.length() + 1;
      cells = CharMatcher.is('"').countIn(more) % 2 == 1 ? split(lines, separator) : cells;
    }
    // Programs often write tabs between fields without quoting any.
    boolean unquoted =
        separator == '\t'
            && lines.size() > 1
            && lines.stream().allMatch(each -> tabs(each) > 0 && tabs(each) == tabs(lines.get(0)));
    if (cells.isEmpty() || isOpen(cells) || unquoted) {
      while (lines.size() > 1) {
        putBack.push(lines.remove(lines.size() - 1));
      }
      cells = separator == '\t' ? Splitter.on(separator).splitToList(lines.get(0)) : List.of();
    }
    line = nextLine;
    nextLine += lines.size();
    return cells;
  }

  private static int tabs(String line) {
    return CharMatcher.is('\t').countIn(line);
  }

  private static boolean isOpen(List<String> cells) {
    return !cells.isEmpty() && cells.get(cells.size() - 1).endsWith(Csv.END);
  }

  private static List<String> split(List<String> lines, char separator) {
    try {
      return Csv.reader(separator)
          .allowExtraCharsAfterClosingQuote(false)
          .ofCsvRecord(String.join("\n", lines) + "\n" + Csv.END)
          .iterator()
          .next()
          .getFields();
    } catch (CsvParseException e) {
      return List.of();
    }
  }
}
