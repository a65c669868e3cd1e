package fi.sukkula.internal.grammar.syntax;

import fi.sukkula.machine.Casting;
import fi.sukkula.machine.Control;
import fi.sukkula.machine.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The body of a relation or state: a tree of tests and actions. Actions take effect only when a
 * whole path through the tree has matched, so every test sees the tape as it was before them.
 */
public sealed interface Production {
  /** Which constituent a test is about. R and C are the same one. */
  enum Target {
    C,
    D,
    L1,
    L2,
    L3,
    R1,
    R2,
    R3
  }

  /** A test as it is written, and where, for messages. */
  record Quote(String text, Place place) {}

  record Test(Target target, Term term, Quote quote) implements Production {}

  /** Some neighbour on a side is {@code wanted}, and none before it is {@code until}. */
  record Search(Side side, Term wanted, Term until, Quote quote) implements Production {}

  /** A relation, or shared productions. */
  record Call(Name name) implements Production {}

  record Unless(Production body, Quote quote) implements Production {}

  /** All of the items; with none it is {@code T}. */
  record Sequence(List<Production> items) implements Production {}

  /** Any of the alternatives, in order. */
  record Choice(List<Production> alternatives) implements Production {}

  /** What a matching path does. */
  sealed interface Action extends Production {
    Place place();
  }

  record Label(Name function, @Nullable Name label, Place place) implements Action {}

  record Attach(Place place) implements Action {}

  record Delete(Place place) implements Action {}

  record GoTo(Name state, @Nullable Side side, Place place) implements Action {}

  record SetFeature(Name feature, boolean value, Place place) implements Action {}

  record Inherit(Name features, Place place) implements Action {}

  record HandOver(Control control, Place place) implements Action {}

  /** Gives D a role, outright or from a slot of its regent's frame. */
  record Cast(Casting.Kind kind, Name name, Place place) implements Action {}

  /** Opens the body of a lenient relation, and so marks every path through it. */
  record Lenient(Place place) implements Action {}
}
