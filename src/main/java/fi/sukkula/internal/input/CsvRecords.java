package fi.sukkula.internal.input;

import com.google.common.base.CharMatcher;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import fi.sukkula.internal.io.Csv;
import fi.sukkula.io.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The documents of a CSV file with a header. A bad row is reported and left out. */
final class CsvRecords extends AbstractIterator<TextRecord> {
  private static final int LONGEST_HEADER = 1 << 16;
  private static final int MOST_TITLES = 10;

  /** With a single column, a comma is part of the text. */
  private static final char NO_SEPARATOR = '\ufffe';

  private final String file;
  private final Consumer<String> faults;
  private final char separator;
  private final int width;
  private final int textColumn;
  private final int idColumn;
  private Iterator<CsvRecord> rows;
  private long linesBefore;
  private long line;

  /** Throws {@link InputException} if the header lacks a field. */
  static Iterator<TextRecord> of(Reader text, String file, Fields fields, Consumer<String> faults)
      throws IOException {
    BufferedReader in = new BufferedReader(text);
    String first = null;
    long lines = 0;
    for (int titles = 0; titles < MOST_TITLES; ) {
      String row = nextLine(in);
      if (row == null) {
        break;
      }
      lines += 1 + CharMatcher.is('\n').countIn(row);
      if (!row.matches("[\\s,;]*|\"?sep=.\"?")) {
        if (column(names(row, separator(row, fields)), fields.text()) >= 0) {
          return new CsvRecords(in, row, lines, file, fields, faults);
        }
        first = first == null ? row : first;
        titles++;
      }
    }
    if (first == null) {
      return Collections.emptyIterator();
    }
    throw new InputException(
        file + ": has " + Fields.lack(fields.text(), names(first, separator(first, fields))));
  }

  /** The one that makes the text field a heading, or else the most headings. */
  private static char separator(String header, Fields fields) {
    return Collections.max(
        Csv.SEPARATORS,
        Comparator.comparing((Character each) -> column(names(header, each), fields.text()) >= 0)
            .thenComparing(each -> names(header, each).size()));
  }

  private static @Nullable String nextLine(BufferedReader in) throws IOException {
    StringBuilder row = new StringBuilder();
    boolean quoted = false;
    for (int next = in.read(); next >= 0 && row.length() < LONGEST_HEADER; next = in.read()) {
      if (!quoted && (next == '\n' || next == '\r')) {
        in.mark(1);
        if (next == '\r' && in.read() != '\n') {
          in.reset();
        }
        return row.toString();
      }
      quoted ^= next == '"';
      row.append((char) next);
    }
    return row.isEmpty() ? null : row.toString();
  }

  private CsvRecords(
      Reader in,
      String header,
      long linesBefore,
      String file,
      Fields fields,
      Consumer<String> faults)
      throws IOException {
    this.file = file;
    this.faults = faults;
    this.linesBefore = linesBefore;
    char best = separator(header, fields);
    List<String> names = names(header, best);
    width = names.size();
    separator = width == 1 ? NO_SEPARATOR : best;
    textColumn = column(names, fields.text());
    idColumn = column(names, fields.id());
    if (idColumn < 0 && fields.chosenId() != null) {
      throw new InputException(file + ": has " + Fields.lack(fields.id(), names));
    }
    rows = Csv.reader(separator).ofCsvRecord(Csv.ended(in)).iterator();
  }

  private static List<String> names(String header, char separator) {
    return Lists.transform(
        Csv.reader(separator).ofCsvRecord(header).iterator().next().getFields(), Fields::oneLine);
  }

  private static int column(List<String> names, String wanted) {
    return names.contains(wanted)
        ? names.indexOf(wanted)
        : Iterables.indexOf(names, wanted::equalsIgnoreCase);
  }

  @Override
  protected @Nullable TextRecord computeNext() {
    while (true) {
      List<String> cells = nextRow();
      String last = cells.get(cells.size() - 1);
      if (cells.get(0).equals(Csv.END)) {
        return endOfData();
      }
      if (last.endsWith(Csv.END)) {
        faults.accept(file + ":" + line + ": a quotation mark is opened and never closed");
        // What it swallowed is read again from the next line.
        String rest = last.replaceFirst("^.*\\R", "").replace("\"", "\"\"");
        linesBefore = line;
        rows = Csv.reader(separator).ofCsvRecord(rest).iterator();
      } else if (!cells.stream().allMatch(String::isBlank)) {
        if (cells.size() > Math.max(textColumn, idColumn)
            && cells.stream().skip(width).allMatch(String::isBlank)) {
          return TextRecord.of(
              idColumn < 0 ? null : cells.get(idColumn), cells.get(textColumn), file, line);
        }
        faults.accept(
            file
                + ":"
                + line
                + ": the row has "
                + cells.size()
                + " fields and the header "
                + width
                + "; is a quotation mark missing?");
      }
    }
  }

  private List<String> nextRow() {
    try {
      CsvRecord row = rows.next();
      line = linesBefore + row.getStartingLineNumber();
      return row.getFields();
    } catch (CsvParseException e) {
      throw e.getCause() instanceof InputException fault
          ? fault
          : new InputException(
              file
                  + ":"
                  + (line + 1)
                  + ": a row from here on is too large; is a quotation mark missing?",
              e);
    }
  }
}
