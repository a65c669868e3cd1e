package fi.sukkula.internal.query.schema;

import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How long to wait for what is read before any question needs it. A view may be slow or fail on any
 * row, so it gets little time. One that gives trouble is read only for questions that name it.
 */
public final class Patience {
  private static final Duration AT_FIRST = Duration.ofMillis(800);
  private static final Duration AT_LEAST = Duration.ofMillis(50);

  public interface Reading<T> {
    T from(Statements statements) throws SQLException;
  }

  private final Statements statements;
  private final Set<Table> views = new HashSet<>();
  private final Set<Table> troublesome = new HashSet<>();
  private Duration brief;

  Patience(Statements statements) {
    this.statements = statements;
    this.brief = Collections.min(List.of(AT_FIRST, statements.deadline().limit));
  }

  void noteView(Table view) {
    views.add(view);
  }

  public boolean isTroublesome(Table table) {
    return troublesome.contains(table);
  }

  /** Nothing if it is a view that gives trouble. */
  public <T> Optional<T> read(Table table, Reading<T> reading) throws SQLException {
    if (!views.contains(table)) {
      return Optional.of(reading.from(statements.afresh()));
    }
    Optional<T> result = isTroublesome(table) ? Optional.empty() : briefly(reading);
    if (result.isEmpty()) {
      troublesome.add(table);
    }
    return result;
  }

  /** Nothing if it is slow or fails. Each delay halves the time that the next one gets. */
  <T> Optional<T> briefly(Reading<T> reading) throws SQLException {
    try {
      return Optional.of(reading.from(statements.within(brief)));
    } catch (SQLTimeoutException e) {
      brief = Collections.max(List.of(AT_LEAST, brief.dividedBy(2)));
    } catch (SQLException e) {
      if (statements.connection().isClosed()) {
        throw e;
      }
    }
    return Optional.empty();
  }
}
