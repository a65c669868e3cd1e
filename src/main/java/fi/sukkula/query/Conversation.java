package fi.sukkula.query;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

/**
 * One person's questions to a {@link Database}, each of which may build on the last: <i>Entä vuonna
 * 2023?</i>, <i>Ketkä heistä asuvat Turussa?</i>, or the number of an offered reading. For one
 * thread; conversations share nothing but the database.
 */
public final class Conversation {
  private final Database database;
  private Turn last = Turn.FIRST;

  Conversation(Database database) {
    this.database = database;
  }

  /**
   * The same as {@link Database#ask}, in the light of the earlier questions.
   *
   * @throws SQLException if the database fails
   */
  public Answer ask(String question) throws SQLException {
    last = database.ask(question, last);
    return Objects.requireNonNull(last.answer());
  }

  /**
   * The questions that the next one may build on. Asking them in a new conversation restores this
   * one.
   */
  public List<String> history() {
    return last.history();
  }
}
