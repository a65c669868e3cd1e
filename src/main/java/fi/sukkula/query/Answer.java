package fi.sukkula.query;

import fi.sukkula.tree.Sentence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a question gets: rows, of which there may be none, or a refusal. */
public sealed interface Answer {
  /** The question as it was asked. */
  String question();

  /**
   * The question was understood.
   *
   * @param question the question as it was asked
   * @param tree the parse that its meaning was read from
   * @param sql the statement that gave the rows, with a {@code ?} for each parameter
   * @param parameters the values bound to the statement
   * @param columns the headings
   * @param rows the values as the driver gives them, with null for SQL's NULL; a timestamp is a
   *     {@code LocalDateTime}, and a time of day or an infinite time is text
   * @param truncated whether the row limit left rows out
   * @param description a Finnish sentence that says what was computed
   */
  record Rows(
      String question,
      Sentence tree,
      String sql,
      List<Object> parameters,
      List<String> columns,
      List<List<@Nullable Object>> rows,
      boolean truncated,
      String description)
      implements Answer {
    /** One that is not described. */
    public Rows(
        String question,
        Sentence tree,
        String sql,
        List<Object> parameters,
        List<String> columns,
        List<List<@Nullable Object>> rows,
        boolean truncated) {
      this(question, tree, sql, parameters, columns, rows, truncated, "");
    }
  }

  /**
   * The question got no answer.
   *
   * @param question the question as it was asked
   * @param reason the kind of obstacle
   * @param message one line of Finnish for the person who asked
   * @param readings if it is ambiguous, a Finnish sentence for each reading; in a {@link
   *     Conversation}, its number from 1 picks one
   */
  record Refusal(String question, Reason reason, String message, List<String> readings)
      implements Answer {
    /** One that offers no readings. */
    public Refusal(String question, Reason reason, String message) {
      this(question, reason, message, List.of());
    }
  }

  /** Why a question is refused. */
  enum Reason {
    /** A word is neither a name, a stored value nor in a vocabulary. */
    UNKNOWN_WORD,
    /**
     * The words are known, but no reading of them fits the schema, or a value does not fit its
     * column.
     */
    NOT_UNDERSTOOD,
    /** No reading is well ahead of those that give other rows, or a column's unit is not known. */
    AMBIGUOUS,
    /** It asks for a change. */
    READ_ONLY,
    /** There was no answer within the time limit. */
    TIME_LIMIT
  }
}
