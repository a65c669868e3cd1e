package fi.sukkula.internal.query.logic;

/** A function of many rows. */
public enum Aggregate {
  COUNT("count", "määrä"),
  SUM("sum", "summa"),
  MEAN("avg", "keskiarvo"),
  MEDIAN("median", "mediaani"),
  MAXIMUM("max", "suurin"),
  MINIMUM("min", "pienin");

  public final String function;
  public final String heading;

  Aggregate(String function, String heading) {
    this.function = function;
    this.heading = heading;
  }

  public static Aggregate extreme(boolean high) {
    return high ? MAXIMUM : MINIMUM;
  }
}
