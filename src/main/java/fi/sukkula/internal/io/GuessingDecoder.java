package fi.sukkula.internal.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/**
 * Decodes UTF-8, Windows-1252, Latin-1 and Latin-9 for {@link DecodingReader} without being told
 * which. It decides at each non-ASCII byte, so a late first one, or files of different encodings
 * joined together, come out right without reading ahead.
 */
final class GuessingDecoder {
  private static final int INVALID = 0;
  private static final int UNFINISHED = -1;
  private static final int MAX_EVIDENCE = 8;

  /** Bytes 0x80 to 0x9F; the five that Windows-1252 leaves undefined read as spaces. */
  private static final String WINDOWS = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

  private static final String ONLY_LATIN_1 = "¤¦¨´¸¼½¾";
  private static final String ONLY_LATIN_9 = "€ŠšŽžŒœŸ";

  /** Above zero when the latest non-ASCII bytes were UTF-8, below when they were not. */
  private int evidence;

  private boolean windows;
  private char previous = ' ';

  /**
   * Moves what can be decided from the bytes, which must have an array, to the characters. The
   * latter must have room for as many characters as there are bytes.
   */
  void decode(ByteBuffer in, CharBuffer out, boolean last) {
    char[] chars = out.array();
    int at = in.arrayOffset() + in.position();
    int end = in.arrayOffset() + in.limit();
    byte[] bytes = in.array();
    int written = out.position();
    while (at < end) {
      if (bytes[at] >= 0) {
        chars[written++] = (char) bytes[at++];
        continue;
      }
      int length = sequenceLength(bytes, at, end);
      if (!last && (length == UNFINISHED || at + 1 == end)) {
        break;
      }
      if (length > 0 && isUtf8(bytes, at, end)) {
        evidence = Math.min(evidence + 1, MAX_EVIDENCE);
        written += Character.toChars(codePoint(bytes, at, length), chars, written);
        at += length;
      } else {
        evidence = Math.max(evidence - 1, -MAX_EVIDENCE);
        char before = written > 0 ? chars[written - 1] : previous;
        char after = at + 1 < end ? (char) (bytes[at + 1] & 0xFF) : ' ';
        chars[written++] = singleByte((char) (bytes[at++] & 0xFF), before, after);
      }
    }
    if (written > 0) {
      previous = chars[written - 1];
    }
    in.position(at - in.arrayOffset());
    out.position(written);
  }

  /** A well-formed sequence may be chance: Ä” in Windows-1252 is Ĕ in UTF-8. */
  private boolean isUtf8(byte[] bytes, int start, int end) {
    if (evidence > 0 || isSureLead(bytes[start])) {
      return true;
    }
    if (evidence < 0) {
      return false;
    }
    int at = start;
    while (at < end) {
      int length = bytes[at] >= 0 ? 1 : sequenceLength(bytes, at, end);
      if (length == INVALID) {
        return false;
      }
      if (length == UNFINISHED || isSureLead(bytes[at])) {
        return true;
      }
      at += length;
    }
    return true;
  }

  /** Â, Ã, â, ï and ð do not precede symbols in single-byte text. */
  private static boolean isSureLead(byte value) {
    int lead = value & 0xFF;
    return lead == 0xC2 || lead == 0xC3 || lead == 0xE2 || lead == 0xEF || lead == 0xF0;
  }

  private static int sequenceLength(byte[] bytes, int at, int end) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0xC2 || lead > 0xF4) {
      return INVALID;
    }
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    for (int i = at + 1; i < at + length; i++) {
      if (i == end) {
        return UNFINISHED;
      }
      if ((bytes[i] & 0xC0) != 0x80) {
        return INVALID;
      }
    }
    int point = codePoint(bytes, at, length);
    boolean legal =
        switch (length) {
          case 3 -> point >= 0x800 && !Character.isSurrogate((char) point);
          case 4 -> Character.isSupplementaryCodePoint(point);
          default -> true;
        };
    return legal ? length : INVALID;
  }

  private static int codePoint(byte[] bytes, int at, int length) {
    int point = bytes[at] & (0x7F >> length);
    for (int i = at + 1; i < at + length; i++) {
      point = (point << 6) | (bytes[i] & 0x3F);
    }
    return point;
  }

  private char singleByte(char value, char before, char after) {
    if (value < 0xA0) {
      windows = true;
      return WINDOWS.charAt(value - 0x80);
    }
    int differing = ONLY_LATIN_1.indexOf(value);
    return differing >= 0 && !windows && isLatin9(value, before, after)
        ? ONLY_LATIN_9.charAt(differing)
        : value;
  }

  /** Where the two Latin encodings differ, the neighbours tell a letter from a symbol. */
  private static boolean isLatin9(char value, char before, char after) {
    return switch (value) {
      case '¤' -> true;
      // The acute accent often stands for an apostrophe, but then it follows a small letter.
      case '´' ->
          Character.isUpperCase(before)
              ? Character.isUpperCase(after)
              : !Character.isLetterOrDigit(before) && Character.isLetter(after);
      case '¼', '½', '¾' -> Character.isLetter(before) && Character.isLetter(after);
      default -> Character.isLetter(before) || Character.isLetter(after);
    };
  }
}
