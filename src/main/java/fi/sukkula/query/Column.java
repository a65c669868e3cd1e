package fi.sukkula.query;

/**
 * A column, or an expression that questions treat as one.
 *
 * @param sqlType one of {@link java.sql.Types}
 * @param surname the second column of a {@link Shape#FULL_NAME}
 */
record Column(Table table, String name, Kind kind, int sqlType, Shape shape, String surname)
    implements Part {
  enum Kind {
    NUMBER,
    YEAR,
    DATE,
    TEXT,
    BOOLEAN,
    /** A truth value kept as text. */
    YES_NO,
    OTHER
  }

  enum Shape {
    STORED,
    /** Of a type, such as an enum, that must be cast to be compared with text. */
    CAST,
    YEAR_OF_DATE,
    MONTH_OF_DATE,
    FULL_NAME
  }

  boolean isTime() {
    return kind == Kind.YEAR || kind == Kind.DATE;
  }

  boolean isOrdered() {
    return isTime() || kind == Kind.NUMBER;
  }

  Column year() {
    return kind == Kind.DATE
        ? new Column(table, name, Kind.YEAR, sqlType, Shape.YEAR_OF_DATE, "")
        : this;
  }

  Column month() {
    return new Column(table, name, Kind.NUMBER, sqlType, Shape.MONTH_OF_DATE, "");
  }

  /** The date of which this is the year or month; otherwise this. */
  Column stored() {
    boolean ofDate = shape == Shape.YEAR_OF_DATE || shape == Shape.MONTH_OF_DATE;
    return ofDate ? new Column(table, name, Kind.DATE, sqlType, Shape.STORED, "") : this;
  }

  String heading() {
    return switch (shape) {
      case STORED, CAST -> name;
      case YEAR_OF_DATE -> "vuosi";
      case MONTH_OF_DATE -> "kuukausi";
      case FULL_NAME -> "nimi";
    };
  }

  @Override
  public String toString() {
    return table.name() + "." + (shape == Shape.FULL_NAME ? heading() : name);
  }
}
