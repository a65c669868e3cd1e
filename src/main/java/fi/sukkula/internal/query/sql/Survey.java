package fi.sukkula.internal.query.sql;

import com.google.common.collect.Sets;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Dialect;
import fi.sukkula.internal.query.schema.Notation;
import fi.sukkula.internal.query.schema.Sql;
import fi.sukkula.internal.query.schema.Statements;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The notations that a column of numbers, dates or truth values has in all its rows. */
final class Survey {
  private static final long SECONDS_A_DAY = 86_400;

  /** 1.250 is a thousand times 1,250, or the same, or a thousandth. */
  private static final Pattern MAYBE_THOUSANDS =
      Pattern.compile(" *[-+]?[1-9]\\d{0,2}[.,]\\d{3}\\D*");

  private final Column column;
  private final Map<Notation, String> examples = new EnumMap<>(Notation.class);
  private boolean points;
  private boolean commas;
  private @Nullable String doubtful;
  private @Nullable String misfit;

  /** Whether each epoch time is a midnight in UTC, and so just a date. */
  private boolean wholeDays = true;

  /** Whether yes or no is spelt in several ways. */
  private boolean mixedTruths;

  private Survey(Column column) {
    this.column = column;
  }

  static Survey of(Column column, Statements statements) throws SQLException {
    Survey survey = new Survey(column);
    Dialect dialect = statements.dialect();
    Sql value = dialect.stored(column);
    boolean numbers = column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.YEAR;
    if (dialect.isSqlite()
        || column.hasTextType()
        || (column.kind() == Column.Kind.DATE && !column.hasTimeType())) {
      Sql filter =
          Sql.format(
              numbers && dialect.isSqlite() ? "typeof({}) IN ('text', 'blob')" : "{} IS NOT NULL",
              value);
      statements.stream(
          Sql.format(
              "SELECT DISTINCT {} FROM {} WHERE {}", value, dialect.table(column.table()), filter),
          row -> survey.add(row.getString(1)));
    }
    return survey;
  }

  private boolean add(String value) {
    Notation notation = Notation.of(value, column.kind());
    if (notation == null) {
      misfit = value;
      return false;
    }
    boolean known = examples.putIfAbsent(notation, value) != null;
    mixedTruths |= known && (notation == Notation.YES || notation == Notation.NO);
    if (notation.isEpoch()) {
      wholeDays &=
          Long.parseLong(value) % (SECONDS_A_DAY * (notation == Notation.EPOCH_SECONDS ? 1 : 1_000))
              == 0;
    } else if (column.kind() == Column.Kind.NUMBER) {
      points |= value.contains(".");
      commas |= value.contains(",");
      doubtful = MAYBE_THOUSANDS.matcher(value).matches() ? value : doubtful;
    }
    return true;
  }

  /** A value whose meaning is not sure, if there is one. */
  @Nullable String misfit() {
    if (misfit != null) {
      return misfit;
    } else if (points && commas) {
      return doubtful;
    }
    return has(Notation.EPOCH_MILLISECONDS) ? examples.get(Notation.EPOCH_SECONDS) : null;
  }

  boolean has(Notation notation) {
    return examples.containsKey(notation);
  }

  /** Those of the values that are not blank. */
  Set<Notation> notations() {
    return Sets.difference(examples.keySet(), Set.of(Notation.BLANK, Notation.NOTHING));
  }

  boolean hasWholeDays() {
    return wholeDays;
  }

  boolean hasMixedTruths() {
    return mixedTruths;
  }
}
