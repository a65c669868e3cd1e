package fi.sukkula.query;

import java.sql.Connection;
import java.time.Duration;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

import java.sql.SQLTimeoutException;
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
    try (PreparedStatement statement = connection.prepareStatement(sql.text())) {
      for (int i = 0; i < sql.parameters().size(); i++) {
        statement.setObject(i + 1, sql.parameters().get(i));
      }
      statement.setMaxRows(rowLimit);
      // SQLite's driver takes a query timeout to mean only waiting for a lock.
      CompletableFuture<Boolean> late = new CompletableFuture<Boolean>().completeOnTimeout(true, timeLimit.toMillis(), TimeUnit.MILLISECONDS);
      CompletableFuture<Void> watch = late.thenAccept(isLate -> cancelIf(isLate, statement));
      try (ResultSet rows = statement.executeQuery()) {
        return reader.read(rows);
      } catch (SQLException e) {
        throw late.getNow(false) ? new SQLTimeoutException("no answer within " + timeLimit.toMillis() + " ms", e) : e;
      } finally {
        late.complete(false);
        watch.join();
      }
    }
  }

  private static void cancelIf(boolean late, PreparedStatement statement) {
    try {
      if (late) {
        statement.cancel();
      }
    } catch (SQLException e) {
      System.getLogger("fi.sukkula").log(System.Logger.Level.WARNING, "cannot cancel a query", e);
    }
  }
}
