package fi.sukkula.internal.query.reading;

/** What a word has said of a phrase, and is kept until the phrase is put to use. */
enum Mark {
  /** A question word points at it, so it belongs in the answer. */
  ASKED,
  EACH,
  ORDER,
  RISING,
  FALLING,
  DISTINCT,
  DETAILS,
  NOT,
  ALL,
  /** It is an alternative to what comes before. */
  OR,
  /** Something is compared with it. */
  THAN,
  SHARE,
  CHANGE,
  /** A count or a sum whose mean is wanted, over things that are yet to be named. */
  AVERAGED,
  /** It comes from a verb. */
  VERBAL,
  /** It comes from a unit. */
  UNIT,
  /** It comes from an adjective, which mostly speaks of its own noun. */
  ADJECTIVAL,
  /** It says nothing by itself, as pitkä and yöltä do not. */
  VAGUE,

  // These change a phrase at once, and are never kept on it.
  COUNT,
  AMOUNT,
  SUM,
  MEAN,
  MEDIAN,
  MAXIMUM,
  MINIMUM,
  COMMONEST,
  QUANTITY,
  WHO,
  WHEN;

  /** Those that make a phrase a column of the answer. */
  static final int SHOWN = bits(ASKED, EACH, ORDER, RISING, FALLING, DETAILS);

  /** Those that only tell where a phrase comes from. */
  static final int ORIGINS = bits(VERBAL, UNIT, ADJECTIVAL, VAGUE);

  static int bits(Mark... marks) {
    int bits = 0;
    for (Mark mark : marks) {
      bits |= 1 << mark.ordinal();
    }
    return bits;
  }
}
