package fi.sukkula.internal.query.schema;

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
public record Statements(Connection connection, Dialect dialect, Deadline deadline) {
  private static final int ROWS_A_FETCH = 1_000;

  /** Takes the rows of a result. */
  public interface RowReader<T> {
    T read(ResultSet rows) throws SQLException;
  }

  /** The same, with a limit that starts now. */
  Statements within(Duration limit) {
    return new Statements(connection, dialect, new Deadline(limit));
  }

  /** The same, with the whole limit ahead. */
  public Statements afresh() {
    return within(deadline.limit);
  }

  /** Takes one row of a result, and tells whether to go on. */
  public interface RowVisitor {
    boolean visit(ResultSet row) throws SQLException;
  }

  /** Goes through a result of any size. */
  public void stream(Sql sql, RowVisitor visitor) throws SQLException {
    // PostgreSQL's driver reads a whole result into memory unless it is in a transaction.
    boolean ownTransaction = !dialect.isSqlite() && connection.getAutoCommit();
    if (ownTransaction) {
      connection.setAutoCommit(false);
    }
    try {
      run(
          sql,
          0,
          rows -> {
            boolean more = true;
            while (more && rows.next()) {
              if (deadline.hasPassed()) {
                throw new SQLTimeoutException();
              }
              more = visitor.visit(rows);
            }
            return more;
          });
    } finally {
      if (ownTransaction && !connection.isClosed()) {
        connection.setAutoCommit(true);
      }
    }
  }

  /** Throws {@link SQLTimeoutException} if the time runs out. A row limit of 0 is none. */
  public <T> T run(Sql sql, int rowLimit, RowReader<T> reader) throws SQLException {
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
      statement.setFetchSize(rowLimit == 0 ? ROWS_A_FETCH : 0);
      Watch watch = new Watch(statement, deadline);
      watch.lookAfter(deadline.nanosecondsLeft());
      try (ResultSet rows = statement.executeQuery()) {
        return reader.read(rows);
      } catch (SQLException e) {
        throw watch.isLate()
            ? new SQLTimeoutException("no answer within " + deadline.limit.toMillis() + " ms", e)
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
    private static final long AGAIN = Duration.ofMillis(100).toNanos();

    private final Statement statement;
    private CompletableFuture<Boolean> alarm = new CompletableFuture<>();
    private boolean stopped;
    private boolean late;

    private final Deadline deadline;

    Watch(Statement statement, Deadline deadline) {
      this.deadline = deadline;
      this.statement = statement;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling reports its own failure.
    synchronized void lookAfter(long nanoseconds) {
      alarm = new CompletableFuture<>();
      // The common pool may be full of the caller's work.
      alarm.thenRun(() -> new Thread(this::cancel, "sukkula-time-limit").start());
      alarm.completeOnTimeout(true, nanoseconds, TimeUnit.NANOSECONDS);
    }

    private synchronized void cancel() {
      if (stopped) {
        return;
      }
      if (!deadline.hasPassed()) {
        lookAfter(Math.min(deadline.nanosecondsLeft(), deadline.limit.toNanos()));
        return;
      }
      late = true;
      try {
        statement.cancel();
        lookAfter(AGAIN);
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
