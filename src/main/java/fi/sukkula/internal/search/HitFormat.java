package fi.sukkula.internal.search;

/** The ways to write what a search finds. */
public enum HitFormat {
  CONCORDANCE,
  CSV,
  CONLLU,
  JSON
}
