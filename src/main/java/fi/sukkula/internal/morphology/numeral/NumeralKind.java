package fi.sukkula.internal.morphology.numeral;

/** How a number is used: kaksikymmentä, kahdeskymmenes or toistakymmentä. */
public enum NumeralKind {
  CARDINAL,
  ORDINAL,
  APPROXIMATIVE
}
