package fi.sukkula.internal.text;

/** The classes of characters that the segmenter tells apart. */
final class Characters {
  static final String HYPHENS = "-‐‑";
  static final String DASHES = "-‐‑‒–—―−";
  static final String APOSTROPHES = "'’´`";
  static final String QUOTES = "\"”“„»«'’‘›‹";
  static final String OPENING = "([{";
  static final String CLOSING = ")]}";

  private Characters() {}

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isDash(char c) {
    return DASHES.indexOf(c) >= 0;
  }

  /** Letters, digits, and what clings to them: marks, superscripts, fractions. */
  static boolean isWordPart(int point) {
    if (point < 0x80) {
      return (point >= 'a' && point <= 'z')
          || (point >= 'A' && point <= 'Z')
          || (point >= '0' && point <= '9');
    }
    return Character.isLetterOrDigit(point)
        || isMark(point)
        || Character.getType(point) == Character.OTHER_NUMBER
        || Character.getType(point) == Character.LETTER_NUMBER;
  }

  /** Combining marks, and the Korean vowels and finals that compose as they do. */
  static boolean isMark(int point) {
    int type = Character.getType(point);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || (point >= 0x1160 && point < 0x1200);
  }

  static boolean isEmoji(int point) {
    return (point >= 0x2600 && point < 0x27C0)
        || (point >= 0x1F000 && point < 0x1FB00)
        || point == 0x2B50;
  }
}
