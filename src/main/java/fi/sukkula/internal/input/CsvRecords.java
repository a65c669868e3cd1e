package fi.sukkula.internal.input;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import fi.sukkula.internal.io.Csv;
import fi.sukkula.internal.io.LineReader;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The documents of a CSV file with a header. A bad row is reported and left out. */
final class CsvRecords extends AbstractIterator<TextRecord> {
  private static final int MOST_TITLES = 10;

  /** With a single column, a comma is part of the text. */
  private static final char NO_SEPARATOR = '\ufffe';

  private final CsvRows rows;
  private final String file;
  private final Consumer<String> faults;
  private final char separator;
  private final int width;
  private final int textColumn;
  private final int idColumn;

  /** Throws {@link InputException} if the header lacks a field. */
  static Iterator<TextRecord> of(Reader text, String file, Fields fields, Consumer<String> faults)
      throws IOException {
    CsvRows rows = new CsvRows(new LineReader(text, file));
    List<String> first = null;
    for (int titles = 0; titles < MOST_TITLES; ) {
      String line = rows.peek();
      if (line == null) {
        break;
      }
      boolean empty = line.matches("[\\s,;]*|\"?sep=.\"?");
      char separator = empty ? NO_SEPARATOR : separator(line, fields);
      List<String> names = Lists.transform(rows.next(separator), Fields::oneLine);
      if (column(names, fields.text()) >= 0) {
        return new CsvRecords(rows, names, separator, file, fields, faults);
      }
      first = first == null && !empty ? names : first;
      titles += empty ? 0 : 1;
    }
    if (first == null) {
      return Collections.emptyIterator();
    }
    throw new InputException(file + ": has " + Fields.lack(fields.text(), first));
  }

  /** The one that makes the text field a heading, or else the most headings. */
  private static char separator(String header, Fields fields) {
    Function<Character, List<String>> names =
        each ->
            Lists.transform(
                Csv.reader(each).ofCsvRecord(header).iterator().next().getFields(),
                Fields::oneLine);
    return Collections.max(
        Csv.SEPARATORS,
        Comparator.comparing((Character each) -> column(names.apply(each), fields.text()) >= 0)
            .thenComparing(each -> names.apply(each).size()));
  }

  private CsvRecords(
      CsvRows rows,
      List<String> names,
      char separator,
      String file,
      Fields fields,
      Consumer<String> faults) {
    this.rows = rows;
    this.file = file;
    this.faults = faults;
    this.width = names.size();
    this.separator = width == 1 ? NO_SEPARATOR : separator;
    this.textColumn = column(names, fields.text());
    this.idColumn = column(names, fields.id());
    if (idColumn < 0 && fields.chosenId() != null) {
      throw new InputException(file + ": has " + Fields.lack(fields.id(), names));
    }
  }

  private static int column(List<String> names, String wanted) {
    return names.contains(wanted)
        ? names.indexOf(wanted)
        : Iterables.indexOf(names, wanted::equalsIgnoreCase);
  }

  @Override
  protected @Nullable TextRecord computeNext() {
    try {
      while (rows.peek() != null) {
        List<String> cells = rows.next(separator);
        String place = file + ":" + rows.line + ": ";
        if (cells.isEmpty()) {
          faults.accept(
              place + "a quotation mark is not closed, or one inside a field is not doubled");
        } else if (!cells.stream().allMatch(String::isBlank)) {
          if (cells.size() > Math.max(textColumn, idColumn)
              && cells.stream().skip(width).allMatch(String::isBlank)) {
            return TextRecord.of(
                idColumn < 0 ? null : cells.get(idColumn), cells.get(textColumn), file, rows.line);
          }
          faults.accept(
              place
                  + "the row has "
                  + cells.size()
                  + " fields and the header "
                  + width
                  + "; is a quotation mark missing?");
        }
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot read: " + e.getMessage(), e);
    }
    return endOfData();
  }
}
