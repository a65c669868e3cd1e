package fi.sukkula.machine;

import org.jspecify.annotations.Nullable;

/**
 * One alternative for a {@link Tape}, with the state changes before it folded in. A sentence of n
 * words always takes 2n-2 steps, so unfinished parses of the same length compare fairly.
 *
 * @param kind what it does
 * @param actor the constituent that makes the move, as it is just before
 * @param move the move
 * @param dependant the neighbour looked at
 * @param nextState the state that the actor ends up in
 * @param order its place in rule order among the tape's steps, from 0
 */
public record Step(
    Kind kind, Constituent actor, Move move, Constituent dependant, State nextState, int order) {

  /** The ways to make progress. */
  public enum Kind {
    /** Start the next word and wait for it. */
    PUSH,
    /** Start the next word and become a phrase whose regent is to the right. */
    POP,
    /** Attach the phrase on the left. */
    ATTACH_LEFT,
    /** Become a phrase and be attached by the constituent that waits on the left. */
    ATTACH_RIGHT;

    /** Its bit in a set of kinds. */
    public int bit() {
      return 1 << ordinal();
    }
  }

  /** How the dependant is attached; null if the step starts a word. */
  public @Nullable Link link() {
    return move.link();
  }

  /** The move, for a trace. */
  public Event event() {
    return new Event(actor, move, dependant);
  }

  /** The tape after this step. */
  public Tape apply(Tape tape) {
    Constituent after = new Constituent(actor, move, dependant, tape.left());
    if (kind == Kind.PUSH || kind == Kind.POP) {
      return new Tape(after, tape.right(), tape.right().outward, Control.STAY);
    }
    return new Tape(tape.left().outward, after, tape.right(), move.control());
  }
}
