package fi.sukkula.testing;

import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.query.Answer;
import fi.sukkula.query.Database;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;

/** Asks questions and takes their answers apart. */
public final class Answers {
  private Answers() {}

  public static Answer.Rows rows(Database database, String question) throws SQLException {
    Answer answer = database.ask(question);
    assertThat(answer).isInstanceOf(Answer.Rows.class);
    return (Answer.Rows) answer;
  }

  /** The rows, with a space between their values and no trailing zeros. */
  public static List<String> lines(Database database, String question) throws SQLException {
    return rows(database, question).rows().stream()
        .map(row -> row.stream().map(Answers::text).collect(Collectors.joining(" ")))
        .toList();
  }

  private static String text(Object value) {
    return value instanceof Number
        ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  public static Answer.Refusal refusal(Database database, String question) throws SQLException {
    Answer answer = database.ask(question);
    assertThat(answer).isInstanceOf(Answer.Refusal.class);
    return (Answer.Refusal) answer;
  }
}
