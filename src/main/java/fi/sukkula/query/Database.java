package fi.sukkula.query;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers Finnish questions from the database behind a JDBC connection. It only ever runs SELECT
 * statements, and leaves closing the connection to the caller. Threads take turns.
 *
 * <pre>{@code
 * Answer answer = Database.on(connection).ask("Montako kirjaa on julkaistu vuoden 1950 jälkeen?");
 * }</pre>
 */
public final class Database {
  private final Respondent respondent;

  private Database(Builder settings) throws SQLException {
    respondent =
        new Respondent(
            settings.connection, settings.vocabulary, settings.rowLimit, settings.timeLimit);
  }

  /** Reads the schema, and goes by its own names and the default limits. */
  public static Database on(Connection connection) throws SQLException {
    return builder(connection).build();
  }

  /** Starts from no vocabulary file, 1,000 rows and 10 seconds. */
  public static Builder builder(Connection connection) {
    return new Builder(connection);
  }

  /** The text of a vocabulary file for this schema, with the words that are known already. */
  public String draftVocabulary() {
    return respondent.draftVocabulary();
  }

  /**
   * The rows that a question asks for, or why it gets none.
   *
   * @throws SQLException if the database fails
   */
  public Answer ask(String question) throws SQLException {
    return conversation().ask(question);
  }

  synchronized Turn ask(String question, Turn last) throws SQLException {
    return respondent.ask(question, last);
  }

  /** A new conversation, in which a question may build on the last. */
  public Conversation conversation() {
    return new Conversation(this);
  }

  /**
   * Runs an answer's statement again, and hands over all its rows one by one, past the row limit.
   * The time limit applies to each row.
   *
   * @throws SQLException if the database fails
   */
  public synchronized void stream(Answer.Rows answer, Consumer<List<@Nullable Object>> sink)
      throws SQLException {
    respondent.stream(answer, sink);
  }

  /** The settings of a database. For one thread. */
  public static final class Builder {
    private final Connection connection;
    private @Nullable Path vocabulary;
    private int rowLimit = 1_000;
    private Duration timeLimit = Duration.ofSeconds(10);

    private Builder(Connection connection) {
      this.connection = Objects.requireNonNull(connection);
    }

    /** Takes Finnish words for the schema from a file. */
    public Builder vocabulary(Path file) {
      this.vocabulary = Objects.requireNonNull(file);
      return this;
    }

    /** The most rows that an answer holds; at least 1. */
    public Builder rowLimit(int rows) {
      if (rows < 1) {
        throw new IllegalArgumentException("the row limit must be at least 1, not " + rows);
      }
      this.rowLimit = rows;
      return this;
    }

    /** How long one question may take; at least a millisecond. */
    public Builder timeLimit(Duration limit) {
      if (limit.toMillis() < 1) {
        throw new IllegalArgumentException("the time limit must be at least a millisecond");
      }
      this.timeLimit = limit;
      return this;
    }

    /**
     * Reads the schema and the vocabulary.
     *
     * @throws fi.sukkula.io.InputException if the vocabulary file is faulty
     */
    public Database build() throws SQLException {
      return new Database(this);
    }
  }
}
