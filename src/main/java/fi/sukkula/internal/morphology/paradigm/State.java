package fi.sukkula.internal.morphology.paradigm;

import fi.sukkula.tree.WordClass;

/**
 * What a walk through the paradigms knows of the word so far, as bits of an int: its word class in
 * the low bits, then the flags below. A {@link Step} tests them and passes them on.
 */
public final class State {
  public static final int CLASSES = (1 << 17) - 1;
  public static final int STRONG = 1 << 17;
  public static final int WEAK = 1 << 18;
  static final int SHORT = 1 << 19;
  static final int LONG = 1 << 20;
  public static final int BACK = 1 << 21;
  public static final int FRONT = 1 << 22;

  /** Not compared yet, and free to be. */
  public static final int PLAIN = 1 << 23;

  /** Both harmonies are read, as in foreign names, but the back one is written. */
  public static final int PREFERS_BACK = 1 << 24;

  public static final int GRADES = STRONG | WEAK;
  public static final int HARMONY = BACK | FRONT;

  private static final WordClass[] WORD_CLASSES = WordClass.values();

  private State() {}

  public static int of(WordClass wordClass) {
    return 1 << wordClass.ordinal();
  }

  public static WordClass wordClass(int state) {
    return WORD_CLASSES[Integer.numberOfTrailingZeros(state)];
  }

  /** For names, whose spelling may not show the sound: reads both harmonies, writes the given. */
  public static int eitherHarmony(int harmony) {
    return harmony == BACK ? HARMONY | PREFERS_BACK : HARMONY;
  }

  /** The length flag of a lower-case root. */
  public static int length(String word, int start, int end) {
    return Letters.vowelGroups(word, start, end) > 1 ? LONG : SHORT;
  }
}
