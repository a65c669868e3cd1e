package fi.sukkula.query;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs SELECT statements on one connection, within a time limit. */
record Statements(Connection connection, Dialect dialect, Duration timeLimit) {
  /** Takes the rows of a result. */
  interface RowReader<T> {
    T read(ResultSet rows) throws SQLException;
  }

  /** Throws {@link SQLTimeoutException} if the time runs out. A row limit of 0 is none. */
  <T> T run(Sql sql, int rowLimit, RowReader<T> reader) throws SQLException {
    if (dialect.isSqlite() || connection.getAutoCommit()) {
      return runWatched(sql, rowLimit, reader);
    }
    // In PostgreSQL a failed statement would spoil the rest of the caller's transaction.
    Savepoint before = connection.setSavepoint();
    try {
      T result = runWatched(sql, rowLimit, reader);
      connection.releaseSavepoint(before);
      return result;
    } catch (SQLException e) {
      connection.rollback(before);
      throw e;
    }
  }

  private <T> T runWatched(Sql sql, int rowLimit, RowReader<T> reader) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql.text())) {
      for (int i = 0; i < sql.parameters().size(); i++) {
        statement.setObject(i + 1, sql.parameters().get(i));
      }
      statement.setMaxRows(rowLimit);
      Watch watch = new Watch(statement);
      watch.cancelAfter(timeLimit.toMillis());
      try (ResultSet rows = statement.executeQuery()) {
        return reader.read(rows);
      } catch (SQLException e) {
        throw watch.isLate()
            ? new SQLTimeoutException("no answer within " + timeLimit.toMillis() + " ms", e)
            : e;
      } finally {
        watch.stop();
      }
    }
  }

  /**
   * Cancels a statement, since SQLite's driver takes a query timeout to mean waiting for a lock.
   */
  private static final class Watch {
    /** A cancel is lost if the statement has not started yet, so it is repeated. */
    private static final long AGAIN_MILLIS = 100;

    private final Statement statement;
    private CompletableFuture<Boolean> alarm = new CompletableFuture<>();
    private boolean stopped;
    private boolean late;

    Watch(Statement statement) {
      this.statement = statement;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling reports its own failure.
    synchronized void cancelAfter(long millis) {
      alarm = new CompletableFuture<>();
      // The common pool may be full of the caller's work.
      alarm.thenRun(() -> new Thread(this::cancel, "sukkula-time-limit").start());
      alarm.completeOnTimeout(true, millis, TimeUnit.MILLISECONDS);
    }

    private synchronized void cancel() {
      if (stopped) {
        return;
      }
      late = true;
      try {
        statement.cancel();
        cancelAfter(AGAIN_MILLIS);
      } catch (SQLException e) {
        System.getLogger("fi.sukkula").log(System.Logger.Level.WARNING, "cannot cancel a query", e);
      }
    }

    synchronized boolean isLate() {
      return late;
    }

    /** Once this returns, no cancel can hit the next statement. */
    synchronized void stop() {
      stopped = true;
      alarm.cancel(false);
    }
  }
}
