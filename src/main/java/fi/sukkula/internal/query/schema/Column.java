package fi.sukkula.internal.query.schema;

import java.sql.Types;
import java.util.List;

/**
 * A column, or an expression that questions treat as one.
 *
 * @param sqlType one of {@link java.sql.Types}
 * @param parts the columns that make a {@link Shape#FULL_NAME} or a {@link Shape#COMPOSITE_KEY}
 */
public record Column(
    Table table, String name, Kind kind, int sqlType, Shape shape, List<String> parts)
    implements Part {
  public enum Kind {
    NUMBER,
    YEAR,
    DATE,
    TEXT,
    BOOLEAN,
    /** A truth value kept as text. */
    YES_NO,
    OTHER
  }

  public enum Shape {
    STORED,
    /** Of a type, such as an enum, that must be cast to be compared with text. */
    CAST,
    YEAR_OF_DATE,
    MONTH_OF_DATE,
    FULL_NAME,
    COMPOSITE_KEY
  }

  public boolean isTime() {
    return kind == Kind.YEAR || kind == Kind.DATE;
  }

  public boolean isTruth() {
    return kind == Kind.BOOLEAN || kind == Kind.YES_NO;
  }

  Column as(Kind other) {
    return new Column(table, name, other, sqlType, shape, parts);
  }

  public boolean hasTextType() {
    return sqlType == Types.VARCHAR
        || sqlType == Types.CHAR
        || sqlType == Types.LONGVARCHAR
        || sqlType == Types.NCHAR
        || sqlType == Types.NVARCHAR
        || sqlType == Types.CLOB;
  }

  /** Whether PostgreSQL keeps it as a date or time of its own. */
  public boolean hasTimeType() {
    return sqlType == Types.DATE
        || sqlType == Types.TIMESTAMP
        || sqlType == Types.TIMESTAMP_WITH_TIMEZONE;
  }

  public boolean isOrdered() {
    return isTime() || kind == Kind.NUMBER;
  }

  public Column year() {
    return kind == Kind.DATE
        ? new Column(table, name, Kind.YEAR, sqlType, Shape.YEAR_OF_DATE, List.of())
        : this;
  }

  public Column month() {
    return new Column(table, name, Kind.NUMBER, sqlType, Shape.MONTH_OF_DATE, List.of());
  }

  /** The date of which this is the year or month; otherwise this. */
  public Column stored() {
    boolean ofDate = shape == Shape.YEAR_OF_DATE || shape == Shape.MONTH_OF_DATE;
    return ofDate ? new Column(table, name, Kind.DATE, sqlType, Shape.STORED, List.of()) : this;
  }

  public String heading() {
    return switch (shape) {
      case STORED, CAST, COMPOSITE_KEY -> name;
      case YEAR_OF_DATE -> "vuosi";
      case MONTH_OF_DATE -> "kuukausi";
      case FULL_NAME -> "nimi";
    };
  }

  @Override
  public String toString() {
    return table.qualifiedName() + "." + (shape == Shape.FULL_NAME ? heading() : name);
  }
}
