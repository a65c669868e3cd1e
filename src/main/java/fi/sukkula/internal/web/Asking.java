package fi.sukkula.internal.web;

import fi.sukkula.query.Answer;
import fi.sukkula.query.Conversation;
import java.sql.SQLException;
import java.util.List;

/** Where the server gets its answers. */
public interface Asking {
  /** Called from many threads. */
  Reply ask(List<String> history, String question) throws SQLException;

  /** An answer, and the questions that the next one may build on. */
  record Reply(Answer answer, List<String> history) {
    /** Asks a new conversation the earlier questions first. */
    public static Reply of(Conversation conversation, List<String> history, String question)
        throws SQLException {
      for (String earlier : history) {
        conversation.ask(earlier);
      }
      return new Reply(conversation.ask(question), conversation.history());
    }
  }
}
