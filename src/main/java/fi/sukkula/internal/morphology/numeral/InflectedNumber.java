package fi.sukkula.internal.morphology.numeral;

/** What a numeral says: a number of some kind, in one number and case. */
public record InflectedNumber(long value, NumeralKind kind, Inflection inflection) {}
