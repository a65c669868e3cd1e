package fi.sukkula.machine;

/**
 * An unfinished parse between two {@link Step}s. Nothing right of the active constituent has been
 * started. Immutable.
 *
 * @param left the left neighbour, which either waits for a right dependant or is a phrase
 * @param current the active constituent
 * @param right the next word, with its likeliest reading
 * @param pending a push or pop that came with the last attachment and is still to be made
 */
public record Tape(Constituent left, Constituent current, Constituent right, Control pending) {

  /** The tape before the first word; {@code words} has each word's likeliest reading. */
  public static Tape of(Lexeme[] words) {
    Constituent first = Constituent.EDGE;
    for (int i = words.length - 1; i >= 0; i--) {
      first = new Constituent(words[i], i, 0, first);
    }
    return new Tape(Constituent.EDGE, first, first.outward, Control.STAY);
  }

  /** The tape with another reading for the word just started. */
  public Tape withReading(Lexeme lexeme, int reading) {
    return new Tape(left, new Constituent(lexeme, current.word(), reading, right), right, pending);
  }

  /** A hash that two tapes share if the grammar can hardly tell them apart. */
  public long signature() {
    long hash = current.signature() + pending.ordinal();
    int depth = 0;
    for (Constituent c = left; !c.isEdge() && depth < 4; c = c.outward) {
      hash = Long.rotateLeft(hash, 17) * 31 + c.signature();
      depth++;
    }
    return hash;
  }
}
