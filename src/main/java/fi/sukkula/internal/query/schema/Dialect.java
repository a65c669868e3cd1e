package fi.sukkula.internal.query.schema;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How names, columns and values are written for one database. */
public record Dialect(String quote, boolean isSqlite) {
  public static Dialect of(Connection connection) throws SQLException {
    DatabaseMetaData about = connection.getMetaData();
    String quote = about.getIdentifierQuoteString().strip();
    return new Dialect(
        quote.isEmpty() ? "\"" : quote, about.getDatabaseProductName().equals("SQLite"));
  }

  public Sql name(String name) {
    return Sql.of(quote + name.replace(quote, quote + quote) + quote);
  }

  public Sql table(Table table) {
    return table.space().isEmpty()
        ? name(table.name())
        : Sql.format("{}.{}", name(table.space()), name(table.name()));
  }

  /** The values just as they are stored. {@link ColumnSql} gives what they mean. */
  public Sql stored(Column column) {
    List<Sql> parts = column.parts().stream().map(this::name).toList();
    return switch (column.shape()) {
      case STORED, YEAR_OF_DATE, MONTH_OF_DATE, CALENDAR_MONTH, QUARTER -> name(column.name());
      case CAST -> text(name(column.name()));
      case FULL_NAME ->
          Sql.format(
              "trim(coalesce({}, '') || ' ' || coalesce({}, ''))", parts.get(0), parts.get(1));
      case COMPOSITE_KEY ->
          Sql.format("({})", Sql.join(" || '␟' || ", parts.stream().map(Dialect::text).toList()));
    };
  }

  public static Sql text(Sql value) {
    return Sql.format("CAST({} AS VARCHAR)", value);
  }

  /** A parameter of a type that compares rightly with a column, or with a count for null. */
  public Sql value(Object value, @Nullable Column column) {
    if (value instanceof LocalDate date) {
      return Sql.value(
          column != null && column.hasTimeType() && !isSqlite ? date : date.toString());
    } else if (!(value instanceof BigDecimal number)) {
      return Sql.value(value);
    } else if (number.stripTrailingZeros().scale() <= 0
        && number.toBigInteger().bitLength() < Long.SIZE) {
      return Sql.value(number.longValue());
    } else if (isSqlite) {
      // Its driver would bind a BigDecimal as text.
      return Sql.value(number.doubleValue());
    } else {
      return column != null && column.sqlType() == Types.REAL
          ? Sql.value(number.floatValue())
          : Sql.value(number);
    }
  }
}
