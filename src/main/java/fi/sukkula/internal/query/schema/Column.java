package fi.sukkula.internal.query.schema;

import java.sql.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    /** As text, with its year: 2024-03. */
    CALENDAR_MONTH,
    /** Likewise: 2024-Q1. */
    QUARTER,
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

  /** The calendar month or quarter of a date. */
  public Column period(Shape length) {
    return new Column(table, name, Kind.OTHER, sqlType, length, List.of());
  }

  /** The date of which this is a part; otherwise this. */
  public Column stored() {
    boolean ofDate =
        shape.compareTo(Shape.YEAR_OF_DATE) >= 0 && shape.compareTo(Shape.QUARTER) <= 0;
    return ofDate ? new Column(table, name, Kind.DATE, sqlType, Shape.STORED, List.of()) : this;
  }

  public String heading() {
    return switch (shape) {
      case STORED, CAST, COMPOSITE_KEY -> name;
      case YEAR_OF_DATE -> "vuosi";
      case MONTH_OF_DATE, CALENDAR_MONTH -> "kuukausi";
      case QUARTER -> "neljännes";
      case FULL_NAME -> "nimi";
    };
  }

  /** Reading a question hashes columns all the time, so this looks at the names only. */
  @Override
  public int hashCode() {
    return 31 * table.hashCode() + name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Column column
            && name.equals(column.name)
            && shape == column.shape
            && kind == column.kind
            && table.equals(column.table)
            && parts.equals(column.parts));
  }

  @Override
  public String toString() {
    return table.qualifiedName() + "." + (shape == Shape.FULL_NAME ? heading() : name);
  }
}
