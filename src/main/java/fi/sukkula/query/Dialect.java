package fi.sukkula.query;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;

/** How names, columns and values are written for one database. */
record Dialect(String quote, boolean isSqlite) {
  static Dialect of(Connection connection) throws SQLException {
    DatabaseMetaData about = connection.getMetaData();
    String quote = about.getIdentifierQuoteString().strip();
    return new Dialect(
        quote.isEmpty() ? "\"" : quote, about.getDatabaseProductName().equals("SQLite"));
  }

  Sql name(String name) {
    return Sql.of(quote + name.replace(quote, quote + quote) + quote);
  }

  Sql column(Column column) {
    Sql name = name(column.name());
    return switch (column.shape()) {
      case STORED -> name;
      case CAST -> Sql.format("CAST({} AS VARCHAR)", name);
      case YEAR_OF_DATE -> Sql.format("CAST(substr(CAST({} AS VARCHAR), 1, 4) AS INTEGER)", name);
      case MONTH_OF_DATE -> Sql.format("CAST(substr(CAST({} AS VARCHAR), 6, 2) AS INTEGER)", name);
      case FULL_NAME ->
          Sql.format(
              "trim(coalesce({}, '') || ' ' || coalesce({}, ''))", name, name(column.surname()));
    };
  }

  /** A parameter of a type that compares rightly with a column of this JDBC type. */
  Sql value(Object value, int sqlType) {
    if (value instanceof LocalDate date) {
      boolean typed =
          sqlType == Types.DATE
              || sqlType == Types.TIMESTAMP
              || sqlType == Types.TIMESTAMP_WITH_TIMEZONE;
      return Sql.value(typed && !isSqlite ? date : date.toString());
    } else if (!(value instanceof BigDecimal number)) {
      return Sql.value(value);
    } else if (number.stripTrailingZeros().scale() <= 0
        && number.toBigInteger().bitLength() < Long.SIZE) {
      return Sql.value(number.longValue());
    } else if (isSqlite) {
      // Its driver would bind a BigDecimal as text.
      return Sql.value(number.doubleValue());
    } else {
      return sqlType == Types.REAL ? Sql.value(number.floatValue()) : Sql.value(number);
    }
  }
}
