package fi.sukkula.internal.morphology.analysis;

/** How the analyser came by a reading, which tells the tagger how far to trust it. */
public enum Origin {
  /** A form of a listed word. */
  LEXICON,
  /** A form of a word derived from a listed one. */
  DERIVED,
  /** A compound of listed or derived words. */
  COMPOUND,
  /** Recognised by its shape: digits, punctuation, addresses. */
  PATTERN,
  /** A word that Voikko knows. */
  VOIKKO,
  /** Guessed from its ending or its capital letter. */
  GUESSED
}
