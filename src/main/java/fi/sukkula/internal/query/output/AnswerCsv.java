package fi.sukkula.internal.query.output;

import static java.util.stream.Collectors.joining;

import fi.sukkula.query.Answer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes rows as CSV in which text stays text in a spreadsheet. */
public final class AnswerCsv {
  /** A formula, or a code whose digits would be lost if it were read as a number. */
  private static final Pattern MISREAD =
      Pattern.compile(
          "(?s)[\\s\\p{Z}\\p{C}]*[-=+@＝＋－＠].*|[\\t\\r\\n].*|0\\d+|\\d{16,}|\\d+[eE]\\d+");

  /** A spreadsheet set to Finnish splits at semicolons, whatever the quotes. */
  private static final Pattern LATER_FORMULA = Pattern.compile("(?<=[;\\t\\r\\n])(?=[ \"]*[-=+@])");

  private AnswerCsv() {}

  /** The headings and the rows, each with its line end. */
  public static String of(Answer.Rows answer) {
    return line(answer.columns()) + answer.rows().stream().map(AnswerCsv::line).collect(joining());
  }

  /** One row, with its line end. */
  public static String line(List<?> values) {
    String line = values.stream().map(AnswerCsv::field).collect(joining(","));
    // Readers skip an empty line, and with it a row of one NULL.
    return (line.isEmpty() ? "\"\"" : line) + "\n";
  }

  private static String field(@Nullable Object value) {
    String text = Values.text(value);
    if (value == null || Values.number(value) != null) {
      return text;
    }
    String guard = MISREAD.matcher(text).matches() ? "'" : "";
    return '"' + guard + LATER_FORMULA.matcher(text).replaceAll("'").replace("\"", "\"\"") + '"';
  }
}
