package fi.sukkula.internal.translate.lexicon;

import fi.sukkula.tree.Word;

/** One reading of a sentence is outside the fragment. Another may yet be inside, so it is cheap. */
public final class Outside extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Outside(String message) {
    super(message, null, false, false);
  }

  /** Names a construction and the phrase that has it. */
  public static Outside construction(String what, Word phrase) {
    return new Outside("unknown construction: " + what + ", in '" + Phrases.text(phrase) + "'");
  }

  public static void unless(boolean holds, String what, Word phrase) {
    if (!holds) {
      throw construction(what, phrase);
    }
  }
}
