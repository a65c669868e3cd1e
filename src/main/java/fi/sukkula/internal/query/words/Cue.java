package fi.sukkula.internal.query.words;

import fi.sukkula.internal.query.logic.Aggregate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The task of a word that means the same for every database. The lexicon lists the words. */
public enum Cue implements Sense {
  COMMAND,
  CHANGE,
  /** A verb that only says that things belong together. */
  LINK,
  /** A verb that says so too, but only where its clause names what they belong with. */
  JOIN,
  FILLER,
  NOT,
  AND,
  OR,
  THAN,
  RELATIVE,
  WHICH,
  WHEN,
  WHO,
  HOW,
  MANY,
  MUCH,
  ALL,
  EACH,
  /** An adverb in -ttain, which has the senses of its noun too. */
  GROUPWISE,
  DISTINCT,
  SAME,
  OTHER,
  EQUALLY,
  WITHOUT,
  MISSING,
  DETAILS,
  NUMBERED,
  NAMED,
  OVER,
  UNDER,
  AT_LEAST,
  AT_MOST,
  BEFORE,
  AFTER,
  EXACTLY,
  BETWEEN,
  SUM,
  MEAN,
  MAXIMUM,
  MINIMUM,
  COUNT,
  /** A command that asks for the number of what it names. */
  TALLY,
  BY,
  ORDER,
  RISING,
  FALLING,
  YEAR,
  DAY,
  TIMES;

  public static final Set<Cue> BOUNDS = Collections.unmodifiableSet(EnumSet.range(OVER, BETWEEN));

  /** The aggregate that a word with these senses asks for. */
  public static @Nullable Aggregate aggregate(List<Sense> senses) {
    if (senses.contains(SUM)) {
      return Aggregate.SUM;
    } else if (senses.contains(MEAN)) {
      return Aggregate.MEAN;
    } else if (senses.contains(MAXIMUM) || senses.contains(MINIMUM)) {
      return Aggregate.extreme(senses.contains(MAXIMUM));
    }
    return senses.contains(COUNT) ? Aggregate.COUNT : null;
  }
}
