package fi.sukkula.internal.query.sheets;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import fi.sukkula.internal.io.Csv;
import fi.sukkula.io.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a text file of rows, whatever separates its fields. */
final class CsvSheet extends AbstractIterator<Line> {
  private static final int SAMPLE = 1 << 16;

  private final String place;
  private final Iterator<CsvRecord> records;
  private long lastLine;

  private CsvSheet(String place, Iterator<CsvRecord> records) {
    this.place = place;
    this.records = records;
  }

  static Sheet of(Reader text, String place) throws IOException {
    BufferedReader in = new BufferedReader(text);
    in.mark(SAMPLE);
    CharBuffer start = CharBuffer.allocate(SAMPLE);
    for (int count = 0; count >= 0 && start.hasRemaining(); ) {
      count = in.read(start);
    }
    in.reset();
    char separator = separator(start.flip().toString());
    return new Sheet(
        place,
        separator,
        new CsvSheet(place, Csv.reader(separator).ofCsvRecord(Csv.ended(in)).iterator()));
  }

  /** The one under which most rows are as wide as some row of headings. */
  private static char separator(String sample) {
    char best = Csv.SEPARATORS.get(0);
    long most = 0;
    for (char separator : Csv.SEPARATORS) {
      List<CsvRecord> rows = Csv.reader(separator).ofCsvRecord(sample).stream().toList();
      Multiset<Integer> widths =
          HashMultiset.create(Lists.transform(rows, CsvRecord::getFieldCount));
      for (CsvRecord row : rows.subList(0, Math.min(rows.size(), Headings.LATEST))) {
        // Commas within the text may make more fields, but seldom in the headings too.
        long score =
            row.getFieldCount() < 2
                ? 0
                : (long) SAMPLE * widths.count(row.getFieldCount()) + row.getFieldCount();
        if (score > most && Headings.mayBe(line(row))) {
          most = score;
          best = separator;
        }
      }
    }
    return best;
  }

  private static Line line(CsvRecord record) {
    Object[] cells = new Object[record.getFieldCount()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Line.clean(record.getField(i));
    }
    return new Line(record.getStartingLineNumber(), Arrays.asList(cells));
  }

  @Override
  protected @Nullable Line computeNext() {
    try {
      CsvRecord record = records.next();
      lastLine = record.getStartingLineNumber();
      if (record.getField(0).equals(Csv.END)) {
        return endOfData();
      }
      if (!record.getField(record.getFieldCount() - 1).endsWith(Csv.END)) {
        return line(record);
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException fault) {
        throw fault;
      }
      lastLine++;
    }
    throw new InputException(
        place + ":" + lastLine + ": a quotation mark is opened and never closed");
  }
}
