package fi.sukkula.internal.segment;

/**
 * A word as split from the text, before any analysis.
 *
 * @param form the word, normalised
 * @param start its first UTF-16 index in the text as the caller gave it
 * @param end the index after its last
 * @param spaceAfter whether white space or the end of the text follows; false inside a contraction
 * @param xpos the XPOS column of CoNLL-U input, or empty
 * @param misc the MISC column of CoNLL-U input without {@code SpaceAfter}, or empty
 */
public record Token(String form, int start, int end, boolean spaceAfter, String xpos, String misc) {
  /** A word of plain text. */
  public Token(String form, int start, int end, boolean spaceAfter) {
    this(form, start, end, spaceAfter, "", "");
  }
}
