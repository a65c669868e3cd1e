package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Dialect;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Sql;
import fi.sukkula.internal.query.schema.Statements;
import java.sql.SQLException;
import java.sql.Types;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * SQL for what the values of columns mean. It looks at each column when it is first needed, so it
 * serves one question.
 */
public final class ColumnSql {
  final Dialect dialect;
  private final Statements statements;
  private final Schema schema;
  private final Map<Column, Survey> surveys = new HashMap<>();
  private final Map<Column, TextColumn> texts = new HashMap<>();

  /** Carries the database's failure out of the code that writes SQL. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final SQLException reason;

    private Failure(SQLException reason) {
      super(reason);
      this.reason = reason;
    }
  }

  private interface Look<T> {
    T take() throws SQLException;
  }

  public ColumnSql(Statements statements, Schema schema) {
    this.dialect = statements.dialect();
    this.statements = statements;
    this.schema = schema;
  }

  /**
   * The values, to be compared, added or grouped. A blank is NULL.
   *
   * @throws Misfit if a value is not of the column's kind
   */
  Sql meant(Column column) {
    Sql stored = dialect.stored(column);
    if (column.table().valuesOf() != null) {
      return stored;
    }
    if (!column.stored().equals(column)) {
      return partOfDate(column);
    }
    return switch (column.kind()) {
      case NUMBER, YEAR -> conversions(column).number(stored);
      case DATE ->
          isInstant(column)
              ? Sql.format("({} " + Conversions.ZONE + ")", stored)
              : conversions(column).date(stored);
      case BOOLEAN, YES_NO ->
          survey(column).hasMixedTruths()
              ? Sql.format("CASE {} WHEN TRUE THEN 'kyllä' WHEN FALSE THEN 'ei' END", truth(column))
              : conversions(column).unlessBlank(stored);
      case TEXT -> schema.joinsBy(column) ? stored : look(() -> text(column).unified());
      case OTHER -> stored;
    };
  }

  /** The values, only to be shown: as stored if they are text, or if some have no sure meaning. */
  Sql shown(Column column) {
    boolean plain =
        column.table().valuesOf() != null
            || column.kind() == Column.Kind.TEXT
            || column.kind() == Column.Kind.OTHER;
    return plain || (column.stored().equals(column) && survey(column).misfit() != null)
        ? dialect.stored(column)
        : meant(column);
  }

  /** True, false or NULL. */
  Sql truth(Column column) {
    Column source = Objects.requireNonNullElse(column.table().valuesOf(), column);
    Sql stored = dialect.stored(column);
    return column.kind() == Column.Kind.BOOLEAN && !dialect.isSqlite()
        ? stored
        : conversions(source).truth(stored);
  }

  /** What sorts a value of the column, which may be null for a count. */
  Sql sortKey(Sql value, @Nullable Column column) {
    return column != null && column.kind() == Column.Kind.TEXT
        ? look(
            () ->
                text(Objects.requireNonNullElse(column.table().valuesOf(), column)).sortKey(value))
        : value;
  }

  /** A value with the heading that an answer gives it. */
  Sql headed(Sql value, Measure measure) {
    Column column = measure.column();
    String heading = column == null ? "" : column.heading();
    if (measure.aggregate() != null) {
      heading =
          column == null
              ? measure.aggregate().heading
              : heading + " (" + measure.aggregate().heading + ")";
    } else if (column != null && !measure.hops().isEmpty() && column.table().valuesOf() == null) {
      heading = column.table().name() + " " + heading;
    }
    Sql name = dialect.name(heading);
    return value.equals(name) ? value : Sql.format("{} AS {}", value, name);
  }

  /** The text in small letters. */
  Sql folded(Column column) {
    Column source = Objects.requireNonNullElse(column.table().valuesOf(), column);
    return look(() -> text(source).folded(dialect.stored(column)));
  }

  Sql aggregate(Aggregate function, Sql value) {
    return Sql.format(
        function == Aggregate.MEDIAN && !dialect.isSqlite()
            ? "percentile_cont(0.5) WITHIN GROUP (ORDER BY {})"
            : function.function + "({})",
        value);
  }

  /** A stored text as the table of its column's values has it. */
  Object amongValues(Object value, Column source) {
    return value instanceof String spelling && !schema.joinsBy(source)
        ? look(() -> text(source).unified(spelling))
        : value;
  }

  private boolean isInstant(Column column) {
    return column.sqlType() == Types.TIMESTAMP_WITH_TIMEZONE && !dialect.isSqlite();
  }

  private Sql partOfDate(Column part) {
    boolean year = part.shape() == Column.Shape.YEAR_OF_DATE;
    Sql date = meant(part.stored());
    if (part.kind() == Column.Kind.OTHER) {
      Sql month = Sql.format("substr({}, 1, 7)", Dialect.text(date));
      return part.shape() == Column.Shape.CALENDAR_MONTH
          ? month
          : Sql.format(
              "(substr({}, 1, 4) || '-Q' || (({} + 2) / 3))",
              Dialect.text(date),
              partOfDate(part.month()));
    }
    return part.hasTimeType() && !dialect.isSqlite()
        ? Sql.repeat(
            "CASE WHEN isfinite({0}) THEN CAST(extract("
                + (year ? "year" : "month")
                + " FROM {0}) AS INTEGER) END",
            date)
        : Sql.format("CAST(substr({}, " + (year ? "1, 4" : "6, 2") + ") AS INTEGER)", date);
  }

  private Conversions conversions(Column column) {
    String misfit = survey(column).misfit();
    if (misfit != null) {
      throw new Misfit(column, misfit);
    }
    return new Conversions(dialect, survey(column));
  }

  private Survey survey(Column column) {
    return surveys.computeIfAbsent(column, unused -> look(() -> Survey.of(column, statements)));
  }

  private TextColumn text(Column column) {
    return texts.computeIfAbsent(
        column, unused -> look(() -> new TextColumn(column, !schema.isUnique(column), statements)));
  }

  private static <T> T look(Look<T> look) {
    try {
      return look.take();
    } catch (SQLException e) {
      throw new Failure(e);
    }
  }
}
