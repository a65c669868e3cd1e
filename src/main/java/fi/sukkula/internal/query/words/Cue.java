package fi.sukkula.internal.query.words;

/** The task of a word that means the same for every database. The lexicon lists the words. */
public enum Cue implements Sense {
  COMMAND,
  CHANGE,
  /** A verb that only says that things belong together. */
  LINK,
  /** A verb that says so too, but only where its clause names what they belong with. */
  JOIN,
  FILLER,
  /** A noun that adds nothing to another: joukko, luettelo. */
  LIGHT,
  /** A noun for the value of any number: arvo, lukema. */
  QUANTITY,
  /** A noun for any people. */
  PERSON,
  /** A noun for the rows of any table. */
  ROW,
  /** A pronoun that may stand for the last answer. */
  PREVIOUS,
  WHAT_ABOUT,
  HELP,
  NOT,
  AND,
  /** One that also sets its sides against each other. */
  BUT,
  OR,
  /** The vai that offers a choice. */
  CHOICE,
  THAN,
  RELATIVE,
  WHICH,
  WHICH_OF_TWO,
  WHEN,
  WHO,
  HOW,
  MANY,
  MUCH,
  ALL,
  EACH,
  /** Like {@link #EACH}, but never idle: kohti. */
  PER,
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
  CONTAINS,
  BEGINS,
  ENDS,
  /** A noun for a piece of text: kirjain, sana. */
  TEXT,
  SHARE,
  GROWTH,
  SUM,
  MEAN,
  MEDIAN,
  MAXIMUM,
  MINIMUM,
  COUNT,
  /** A command that asks for the number of what it names. */
  TALLY,
  BY,
  ORDER,
  /** What the ensin of "suurin ensin" is. */
  FIRST,
  RISING,
  FALLING,
  TIMES
}
