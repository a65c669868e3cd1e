package fi.sukkula.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function of many rows. */
enum Aggregate {
  COUNT("count", "määrä"),
  SUM("sum", "summa"),
  MEAN("avg", "keskiarvo"),
  MAXIMUM("max", "suurin"),
  MINIMUM("min", "pienin");

  final String function;
  final String heading;

  Aggregate(String function, String heading) {
    this.function = function;
    this.heading = heading;
  }

  static Aggregate extreme(boolean high) {
    return high ? MAXIMUM : MINIMUM;
  }

  static @Nullable Aggregate of(List<Sense> senses) {
    if (senses.contains(Cue.SUM)) {
      return SUM;
    } else if (senses.contains(Cue.MEAN)) {
      return MEAN;
    } else if (senses.contains(Cue.MAXIMUM) || senses.contains(Cue.MINIMUM)) {
      return extreme(senses.contains(Cue.MAXIMUM));
    }
    return senses.contains(Cue.COUNT) ? COUNT : null;
  }
}
