package fi.sukkula.tree;

/**
 * A word with the reading that its context suggests, but without a tree.
 *
 * @param start the UTF-16 index of its first character in the text
 * @param end the index after its last
 */
public record TaggedWord(String form, int start, int end, Reading reading) {
  /** The plain dictionary form. */
  public String lemma() {
    return reading.lemma();
  }
}
