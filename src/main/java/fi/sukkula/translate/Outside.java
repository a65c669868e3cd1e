package fi.sukkula.translate;

import fi.sukkula.tree.Word;

/** One reading of a sentence is outside the fragment. Another may yet be inside, so it is cheap. */
final class Outside extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Outside(String message) {
    super(message, null, false, false);
  }

  /** Names a construction and the phrase that has it. */
  static Outside construction(String what, Word phrase) {
    return new Outside("unknown construction: " + what + ", in '" + Phrases.text(phrase) + "'");
  }

  static void unless(boolean holds, String what, Word phrase) {
    if (!holds) {
      throw construction(what, phrase);
    }
  }
}
