package fi.sukkula.internal.morphology.paradigm;

/** Vowels, harmony and capitals: the small facts of spelling that the whole package shares. */
public final class Letters {
  /** A table, since a processor cannot guess which way a test of a letter goes. */
  private static final boolean[] VOWELS = new boolean[256];

  static {
    for (char vowel : "aeiouyäöåé".toCharArray()) {
      VOWELS[vowel] = true;
    }
  }

  private Letters() {}

  public static boolean isVowel(char letter) {
    return letter < VOWELS.length && VOWELS[letter];
  }

  /** The last vowel before {@code end}, or i, which is what Finnish adds to a word without one. */
  static char lastVowel(CharSequence text, int end) {
    for (int i = end - 1; i >= Math.max(0, end - 8); i--) {
      char letter = Character.toLowerCase(text.charAt(i));
      if (isVowel(letter)) {
        return letter == 'é' ? 'e' : letter;
      }
    }
    return 'i';
  }

  /** The harmony of a lower-case stretch, as {@link State} bits. Loans like analyysi have both. */
  public static int harmony(String word, int start, int end) {
    boolean sawY = false;
    for (int i = end - 1; i >= start; i--) {
      char letter = word.charAt(i);
      if (letter == 'a' || letter == 'o' || letter == 'u' || letter == 'å') {
        return sawY ? State.BACK | State.FRONT : State.BACK;
      }
      if (letter == 'ä' || letter == 'ö' || letter == 'ü') {
        return State.FRONT;
      }
      sawY |= letter == 'y';
    }
    return State.FRONT;
  }

  /** The number of vowel groups in a lower-case stretch, which is near its number of syllables. */
  public static int vowelGroups(String word, int start, int end) {
    int groups = 0;
    boolean inside = false;
    for (int i = start; i < end; i++) {
      boolean vowel = isVowel(word.charAt(i));
      if (vowel && !inside) {
        groups++;
      }
      inside = vowel;
    }
    return groups;
  }

  /** Whether a lower-case word has a letter or a pair that Finnish words lack. */
  public static boolean looksForeign(String word) {
    char before = ' ';
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      boolean foreign =
          switch (letter) {
            case 'b', 'c', 'f', 'q', 'w', 'x', 'z' -> true;
            case 'd' -> before != 'h' && !isVowel(before);
            case 'g' -> before != 'n';
            case 'h' -> before == 's' || before == 't' || before == 'k' || before == 'p';
            case 'v' -> i == 1 && !isVowel(before);
            default -> letter > 'z' && letter != 'ä' && letter != 'ö';
          };
      if (foreign) {
        return true;
      }
      before = letter;
    }
    return false;
  }

  /**
   * Whether the last two syllables of a lower-case word have only e and i, which fit any harmony.
   */
  public static boolean endsNeutrally(String word) {
    int start = word.length();
    while (start > 0 && "aouäöå".indexOf(word.charAt(start - 1)) < 0) {
      start--;
    }
    return vowelGroups(word, start, word.length()) >= 2;
  }

  /** Lower case with plain apostrophes and hyphens. Letter for letter, so that indices hold. */
  public static String fold(String text) {
    char[] letters = text.toCharArray();
    boolean changed = false;
    for (int i = 0; i < letters.length; i++) {
      char letter = letters[i];
      if (letter < 'a' || (letter > 'z' && letter != 'ä' && letter != 'ö')) {
        letters[i] =
            switch (letter) {
              case '’' -> '\'';
              case '‐', '‑', '–' -> '-';
              default -> Character.toLowerCase(letter);
            };
        changed |= letters[i] != letter;
      }
    }
    return changed ? new String(letters) : text;
  }

  public static boolean isCapitalised(String text) {
    return !text.isEmpty() && Character.isUpperCase(text.charAt(0));
  }

  /** Whether there is a capital and no small letter. */
  public static boolean isAllCapitals(String text) {
    boolean capital = false;
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLowerCase(text.charAt(i))) {
        return false;
      }
      capital |= Character.isUpperCase(text.charAt(i));
    }
    return capital;
  }

  /** A lower-case word with the capitals of a model, part by part between hyphens. */
  public static String withCapitalsOf(String model, String word) {
    char[] letters = word.toCharArray();
    int from = 0;
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] == '-' && model.indexOf('-', from) >= 0) {
        from = model.indexOf('-', from) + 1;
      } else if (from < model.length() && model.charAt(from) != '-') {
        if (Character.toLowerCase(model.charAt(from)) == letters[i]) {
          letters[i] = model.charAt(from);
        }
        from++;
      }
    }
    return new String(letters);
  }
}
