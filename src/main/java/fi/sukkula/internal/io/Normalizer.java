package fi.sukkula.internal.io;

import java.util.Locale;

/**
 * Removes the differences that a reader of the text cannot see. Every reader of text, treebanks,
 * grammars and lexicons goes through it, so that all agree on how a word is spelled.
 */
public final class Normalizer {
  private static final char JOINER = 0x200D;
  private static final char EMOJI_STYLE = 0xFE0F;
  private static final char REPLACEMENT = 0xFFFD;
  private static final char SOFT_HYPHEN = 0xAD;
  private static final char FIRST_COMBINING_MARK = 0x300;

  /**
   * What Windows-1252 has at 0x80 to 0x9F. Text that was once read as Latin-1 has controls there
   * for its dashes, quotation marks and euro signs. The five unused ones count as spaces.
   */
  private static final String WINDOWS = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

  private Normalizer() {}

  /**
   * The text with LF line ends, composed letters, a plain space for every other space or control
   * character except the tab, and nothing {@linkplain #isInvisible invisible} outside emoji.
   */
  public static String normalize(String text) {
    int clean = 0;
    while (clean < text.length() && isPlain(text.charAt(clean))) {
      clean++;
    }
    if (clean == text.length()) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length()).append(text, 0, clean);
    int at = clean;
    while (at < text.length()) {
      int point = text.codePointAt(at);
      if (Character.isBmpCodePoint(point)) {
        append(text, at, out);
      } else {
        out.appendCodePoint(point);
      }
      at += Character.charCount(point);
    }
    return java.text.Normalizer.normalize(out, java.text.Normalizer.Form.NFC);
  }

  private static void append(String text, int at, StringBuilder out) {
    char c = text.charAt(at);
    if (isPlain(c)) {
      out.append(c);
    } else if (isLineEnd(c)) {
      if (!text.startsWith("\r\n", at)) {
        out.append('\n');
      }
    } else if (isSpace(c)) {
      out.append(' ');
    } else if (isWindowsControl(c)) {
      out.append(WINDOWS.charAt(c - 0x80));
    } else if (Character.isSurrogate(c)) {
      out.append(REPLACEMENT);
    } else if (!isInvisible(c) || joinsEmoji(text, at)) {
      out.append(c);
    }
  }

  private static boolean joinsEmoji(String text, int at) {
    return text.charAt(at) == JOINER
        && at > 0
        && at + 1 < text.length()
        && isEmojiPart(text.codePointBefore(at))
        && isEmojiPart(text.codePointAt(at + 1));
  }

  private static boolean isEmojiPart(int point) {
    return point == EMOJI_STYLE
        || (point >= 0x2600 && point < 0x27C0)
        || (point >= 0x1F000 && point < 0x1FB00);
  }

  /** Whether normalising leaves this character as it is, unless a combining mark follows. */
  public static boolean isPlain(char c) {
    if (c < 0x7F) {
      return c >= ' ' || c == '\n' || c == '\t';
    }
    if (c < FIRST_COMBINING_MARK) {
      return c > 0xA0 && c != SOFT_HYPHEN;
    }
    // Dashes, quotation marks, bullets, the ellipsis and the euro sign.
    return (c >= 0x2010 && c <= 0x2027) || c == '€';
  }

  /** Whether this is a soft hyphen, byte-order mark, direction mark or zero-width character. */
  public static boolean isInvisible(char c) {
    return c == SOFT_HYPHEN
        || (c >= 0x200B && c <= 0x200F)
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2060 && c <= 0x206F)
        || c == 0x034F
        || c == 0x061C
        || c == 0x180E
        || c == 0xFEFF;
  }

  /** Whether this separates words: any space, line end or control character. */
  public static boolean isSpace(char c) {
    if (c <= 0xA0) {
      return c <= ' ' || (c >= 0x7F && !isWindowsControl(c));
    }
    return c >= 0x1680 && Character.isSpaceChar(c);
  }

  private static boolean isWindowsControl(char c) {
    return c >= 0x80 && c <= 0x9F && WINDOWS.charAt(c - 0x80) != ' ';
  }

  /** Whether this ends a line. CR followed by LF is one line end. */
  public static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  /** Lower case in linear time: {@link String#toLowerCase} is quadratic over İ and Σ. */
  public static String lowerCase(String text) {
    String tame = text.length() > 64 ? text.replace('İ', 'I').replace('Σ', 'σ') : text;
    return tame.toLowerCase(Locale.ROOT);
  }
}
