package fi.sukkula.internal.query.output;

import static java.util.stream.Collectors.joining;

import fi.sukkula.internal.io.Csv;
import fi.sukkula.query.Answer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rows as CSV in which text stays text in a spreadsheet. */
public final class AnswerCsv {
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
    return value == null || Values.number(value) != null ? text : Csv.text(text);
  }
}
