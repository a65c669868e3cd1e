package fi.sukkula.internal.web;

import fi.sukkula.query.Answer;
import java.sql.SQLException;

/** Where the server gets its answers. */
public interface Asking {
  /** Called from many threads. */
  Answer ask(String question) throws SQLException;
}
