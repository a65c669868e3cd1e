package fi.sukkula.query;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The task of a word that means the same for every database. The lexicon lists the words. */
enum Cue implements Sense {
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

  static final Set<Cue> BOUNDS = Collections.unmodifiableSet(EnumSet.range(OVER, BETWEEN));
}
