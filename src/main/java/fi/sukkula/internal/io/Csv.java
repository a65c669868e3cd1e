package fi.sukkula.internal.io;

import com.google.common.io.CharSource;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What all readers and writers of CSV share. */
public final class Csv {
  /** The last row of {@link #ended} text. A quotation mark that is never closed swallows it. */
  public static final String END = "\uffff";

  public static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|');

  /** A formula, or a code whose digits would be lost if it were read as a number. */
  private static final Pattern MISREAD =
      Pattern.compile(
          "(?s)[\\s\\p{Z}\\p{C}]*[-=+@＝＋－＠].*|[\\t\\r\\n].*|0\\d+|\\d{16,}|\\d+[eE]\\d+");

  /** A spreadsheet set to Finnish splits at semicolons, whatever the quotes. */
  private static final Pattern LATER_FORMULA = Pattern.compile("(?<=[;\\t\\r\\n])(?=[ \"]*[-=+@])");

  private Csv() {}

  /** A field in which text stays text in a spreadsheet. */
  public static String text(String text) {
    String guard = MISREAD.matcher(text).matches() ? "'" : "";
    return '"' + guard + LATER_FORMULA.matcher(text).replaceAll("'").replace("\"", "\"\"") + '"';
  }

  /** Appends a row of strings, numbers, truth values and nulls, with its line end. */
  public static void append(List<? extends @Nullable Object> cells, StringBuilder out) {
    String separator = "";
    for (Object cell : cells) {
      out.append(separator)
          .append(cell instanceof String text ? text(text) : cell == null ? "" : cell);
      separator = ",";
    }
    out.append('\n');
  }

  /** It takes rows of any width, and leaves judging them to the caller. */
  public static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowExtraCharsAfterClosingQuote(true);
  }

  /** The text, and then a line with {@link #END}. */
  public static Reader ended(Reader text) throws IOException {
    CharSource whole =
        new CharSource() {
          @Override
          public Reader openStream() {
            return text;
          }
        };
    return CharSource.concat(whole, CharSource.wrap("\n" + END)).openStream();
  }
}
