package fi.sukkula.internal.query.output;

import fi.sukkula.io.InputException;
import fi.sukkula.query.Conversation;
import fi.sukkula.query.Database;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A database for a process that outlives its connections: it connects again when one is lost. */
public final class LastingDatabase implements AutoCloseable {
  private static final int CHECK_SECONDS = 2;

  private final DatabaseOpener opener;
  private final @Nullable Path vocabulary;
  private Session session;

  private record Session(Connection connection, Database database) {}

  /** Connects, and reads the schema and the vocabulary. */
  public LastingDatabase(DatabaseOpener opener, @Nullable Path vocabulary) throws SQLException {
    this.opener = opener;
    this.vocabulary = vocabulary;
    this.session = connect();
  }

  private Session connect() throws SQLException {
    Connection connection = opener.open();
    try {
      Database.Builder builder = Database.builder(connection);
      return new Session(
          connection, (vocabulary == null ? builder : builder.vocabulary(vocabulary)).build());
    } catch (SQLException | RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  /** A new conversation, over a connection that has just been seen to work. */
  public synchronized Conversation conversation() throws SQLException {
    if (!session.connection().isValid(CHECK_SECONDS)) {
      session.connection().close();
      try {
        session = connect();
      } catch (InputException e) {
        throw new SQLException(e.getMessage(), e);
      }
    }
    return session.database().conversation();
  }

  @Override
  public synchronized void close() throws SQLException {
    session.connection().close();
  }
}
