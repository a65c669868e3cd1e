package fi.sukkula.internal.morphology.paradigm;

/**
 * One step of {@code paradigms.txt}: letters that add features and lead to the next set of steps.
 * {@link Walker} matches the letters and {@link EntryForms} writes them, both through {@link
 * #spell}.
 *
 * @param letters the spelling, with capitals for letters that depend on the word
 * @param length the number of letters
 * @param next where the step leads
 * @param tags the features that it adds
 * @param settled the bits of the features that it decides
 * @param cost how rare it is
 * @param classes the word classes that may take it, as {@link State} bits
 * @param needs the state flags that it requires
 * @param clears the state flags that it takes away
 * @param sets the state flags that it gives
 * @param derivation the number of the derivation that it starts, or 0
 */
public record Step(
    String letters,
    int length,
    Paradigm next,
    long tags,
    long settled,
    int cost,
    int classes,
    int needs,
    int clears,
    int sets,
    int derivation) {

  /** A chain of derivations is their numbers in one int, the first in the lowest bits. */
  public static final int DERIVATION_BITS = 5;

  /** What {@link #spell} gives where a letter cannot stand. */
  public static final char IMPOSSIBLE = '\0';

  public boolean allows(int state) {
    return (state & classes) != 0 && (state & needs) == needs;
  }

  public int after(int state) {
    return (state & ~clears) | sets;
  }

  /** The letter that a letter of the description stands for at a place in a word. */
  public static char spell(char letter, CharSequence word, int at, boolean back) {
    return switch (letter) {
      case 'A' -> back ? 'a' : 'ä';
      case 'O' -> back ? 'o' : 'ö';
      case 'U' -> back ? 'u' : 'y';
      case 'V' -> Letters.lastVowel(word, at);
      case 'C' -> at > 0 ? word.charAt(at - 1) : IMPOSSIBLE;
      case 'L' ->
          at > 1 && word.charAt(at - 1) != word.charAt(at - 2) && isLengthened(word.charAt(at - 1))
              ? word.charAt(at - 1)
              : IMPOSSIBLE;
      default -> letter;
    };
  }

  private static boolean isLengthened(char vowel) {
    return vowel == 'a' || vowel == 'ä' || vowel == 'e';
  }

  /** Whether the described letters stand at a place in a lower-case word. */
  static boolean matches(String letters, String word, int at, int state) {
    if (at + letters.length() > word.length()) {
      return false;
    }
    for (int i = 0; i < letters.length(); i++) {
      char letter = letters.charAt(i);
      char actual = word.charAt(at + i);
      if (letter != actual
          && (letter > 'Z'
              || !(((state & State.BACK) != 0 && spell(letter, word, at + i, true) == actual)
                  || ((state & State.FRONT) != 0
                      && spell(letter, word, at + i, false) == actual)))) {
        return false;
      }
    }
    return true;
  }
}
