package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.io.Normalizer;

/** A form as written and in small letters, which all its readings share. */
record Spelling(String written, String lower) {
  Spelling(String written) {
    this(written, Normalizer.lowerCase(written));
  }
}
