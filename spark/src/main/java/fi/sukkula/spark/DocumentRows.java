package fi.sukkula.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.AbstractIterator;
import fi.sukkula.Parser;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Sentence;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/** The rows of one document, parsed a sentence at a time so that a long one needs little memory. */
final class DocumentRows extends AbstractIterator<Row> {

  private static final String PLACE = "document";
  private static final int SAMPLE_LENGTH = 4096;

  // Loaded outside the guard below: a parser that cannot load is no fault of a document.
  private final Parser parser = Parser.finnish();
  private final Row document;
  private final int keptColumns;
  private @Nullable Iterator<Sentence> sentences;
  private final Function<Sentence, List<List<@Nullable Object>>> layout;
  private final int width;
  private Iterator<List<@Nullable Object>> rows = Collections.emptyIterator();
  private int sentenceId;
  private boolean failed;

  /** Takes a row whose last column is the text, and gives rows of this width. */
  DocumentRows(Row document, Function<Sentence, List<List<@Nullable Object>>> layout, int width) {
    this.layout = layout;
    this.width = width;
    this.document = document;
    this.keptColumns = document.size() - 1;
  }

  @Override
  protected @Nullable Row computeNext() {
    try {
      if (sentences == null) {
        sentences = parser.parse(open(document.get(keptColumns))).iterator();
      }
      while (!rows.hasNext()) {
        if (!sentences.hasNext()) {
          return lastRow();
        }
        rows = layout.apply(sentences.next()).iterator();
        sentenceId++;
      }
    } catch (InputException e) {
      return giveUp(String.join("; ", e.faults()));
    } catch (IOException | RuntimeException e) {
      return giveUp(PLACE + ": internal error: " + e);
    }
    @Nullable Object[] cells = keptCells();
    int at = keptColumns;
    cells[at++] = sentenceId;
    for (Object cell : rows.next()) {
      cells[at++] = cell;
    }
    return RowFactory.create(cells);
  }

  private static Reader open(@Nullable Object content) throws IOException {
    if (content == null) {
      throw new InputException(PLACE + ": is null");
    }
    if (content instanceof byte[] bytes) {
      return TextFiles.open(new ByteArrayInputStream(bytes), PLACE, null);
    }
    String text = (String) content;
    refuseIfNotText(text);
    return new StringReader(text);
  }

  /** Shows the start to the file reader, which knows a PDF and the like at its first read. */
  private static void refuseIfNotText(String text) throws IOException {
    byte[] sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH)).getBytes(UTF_8);
    try (Reader reader = TextFiles.open(new ByteArrayInputStream(sample), PLACE, UTF_8)) {
      reader.read();
    }
  }

  /** Spark puts U+FFFD for the bytes of a string that are not UTF-8, and says nothing. */
  private @Nullable Row lastRow() {
    int lost =
        !failed && document.get(keptColumns) instanceof String text ? text.indexOf(0xFFFD) : -1;
    return lost < 0
        ? endOfData()
        : giveUp(PLACE + ": a character was lost at offset " + lost + "; its bytes were not UTF-8");
  }

  private Row giveUp(String cause) {
    failed = true;
    sentences = Collections.emptyIterator();
    @Nullable Object[] cells = keptCells();
    cells[width - 1] = cause;
    return RowFactory.create(cells);
  }

  private @Nullable Object[] keptCells() {
    @Nullable Object[] cells = new Object[width];
    for (int i = 0; i < keptColumns; i++) {
      cells[i] = document.get(i);
    }
    return cells;
  }
}
