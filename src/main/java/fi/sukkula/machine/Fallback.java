package fi.sukkula.machine;

/**
 * Joins what no rule joins, in a way that UD allows: punctuation keeps its own label, and heads
 * nothing else.
 */
final class Fallback {
  private final Move fragment;
  private final Move mark = Move.fallback(Link.STRAY_MARK, Control.STAY);
  private final Move markOfPhrase = Move.fallback(Link.STRAY_MARK, Control.POP_LEFT);

  Fallback(Vocabulary vocabulary) {
    Move.Change change =
        new Move.Change(Bits.NONE, vocabulary.ofFunction(Link.HAS_FRAGMENT), Bits.NONE);
    fragment = new Move(Link.FRAGMENT, change, Move.SAME_STATE, null, Control.STAY, mark.place());
  }

  static boolean mayHead(Constituent regent, Constituent piece) {
    return !regent.punctuation || piece.punctuation;
  }

  Move joining(Constituent piece) {
    return piece.punctuation ? mark : fragment;
  }

  /** For a regent that is a phrase already, and goes on looking for its own. */
  Move joiningMarkToPhrase() {
    return markOfPhrase;
  }
}
