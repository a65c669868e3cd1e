package fi.sukkula.internal.text;

import java.util.Locale;

/**
 * A token before its context is known: a full stop is still apart from its abbreviation, and a
 * contraction is still whole.
 *
 * @param form its characters, normalised
 * @param kind what they look like
 * @param gap what separates it from the piece before
 * @param chunk where it starts
 * @param from its first index in that chunk
 * @param end the index after its last character in the text as given
 */
record Piece(String form, Kind kind, Gap gap, Chunk chunk, int from, long end) {
  enum Kind {
    WORD,
    /** Digits with the signs between them, and no letters. */
    NUMBER,
    /** A full stop, a question or exclamation mark, or an ellipsis. */
    STOP,
    EMOTICON,
    SYMBOL,
    /** The end of a paragraph or of the text. */
    END
  }

  enum Gap {
    NONE,
    SPACE,
    LINE,
    PARAGRAPH
  }

  static final Piece END = new Piece(" ", Kind.END, Gap.PARAGRAPH, Chunk.EMPTY, 0, 0);

  /** This piece and the next as one. */
  Piece join(String between, Piece next, Kind joined) {
    return new Piece(form + between + next.form, joined, gap, chunk, from, next.end);
  }

  /**
   * This word, which ends its line with a hyphen, and the rest of it. The hyphen is the word's own
   * between like vowels, after an acronym or a number, and before a capital: linja-auto, EU-maa,
   * Etelä-Suomi.
   */
  Piece rejoin(Piece rest) {
    char before = form.charAt(form.length() - 2);
    char after = rest.form.charAt(0);
    boolean sameCase =
        Character.isLetter(before) && Character.isUpperCase(before) == Character.isUpperCase(after);
    boolean own = !sameCase || (before == after && "aeiouyäöAEIOUYÄÖ".indexOf(before) >= 0);
    return new Piece(
        form.substring(0, form.length() - (own ? 0 : 1)) + rest.form,
        kind,
        gap,
        chunk,
        from,
        rest.end);
  }

  /** Some of its characters as a piece; it must not have been joined. */
  Piece part(int first, int after) {
    return chunk.piece(from + first, from + after, kind);
  }

  /** Its first index in the text as given. */
  long start() {
    return chunk.startOf(from);
  }

  /** How many of its characters may lie in its own chunk; a rejoined word has more. */
  int lengthOnLine() {
    return chunk.text().length() - from;
  }

  long line() {
    return chunk.line();
  }

  boolean is(char c) {
    return form.length() == 1 && form.charAt(0) == c;
  }

  boolean isOneOf(String characters) {
    return form.length() == 1 && characters.indexOf(form.charAt(0)) >= 0;
  }

  boolean isEnd() {
    return kind == Kind.END;
  }

  boolean isWordOrNumber() {
    return kind == Kind.WORD || kind == Kind.NUMBER;
  }

  boolean isAttached() {
    return gap == Gap.NONE;
  }

  boolean startsLine() {
    return gap == Gap.LINE || gap == Gap.PARAGRAPH;
  }

  boolean startsUpper() {
    return Character.isUpperCase(form.charAt(0));
  }

  boolean startsLower() {
    return Character.isLowerCase(form.charAt(0));
  }

  /** Whether it starts with a capital and a small letter. */
  boolean isCapitalised() {
    return startsUpper() && form.length() > 1 && Character.isLowerCase(form.charAt(1));
  }

  boolean isAllCapitals() {
    for (int i = 1; i < form.length(); i++) {
      if (Character.isLowerCase(form.charAt(i))) {
        return false;
      }
    }
    return startsUpper();
  }

  char last() {
    return form.charAt(form.length() - 1);
  }

  String lower() {
    return lowerCase(form);
  }

  /** No listed word is long, and String.toLowerCase is quadratic for some letters. */
  static String lowerCase(String word) {
    return word.length() > 100 ? word : word.toLowerCase(Locale.ROOT);
  }
}
