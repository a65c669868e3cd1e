package fi.sukkula.machine;

import fi.sukkula.machine.Step.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Lists the steps that a grammar licenses on a tape, in rule order, and then the machine's own
 * fallbacks, so that every tape has a step and every projective tree a derivation. For one thread.
 */
public final class Steps {
  private static final int VISIT_LIMIT = 64;
  private static final Move JOIN = Move.fallback(Link.FRAGMENT, Control.STAY);
  private static final Move PUSH = Move.fallback(null, Control.PUSH_RIGHT);
  private static final Move POP = Move.fallback(null, Control.POP_RIGHT);

  private final Automata automata;
  private final Predicate<Link> allowed;
  private final boolean merging;
  private final Focus focus = new Focus(false);
  private final List<Step> steps = new ArrayList<>();
  private final long[] visited = new long[VISIT_LIMIT];
  private int visits;

  private Steps(Program program, Predicate<Link> allowed, boolean merging) {
    this.automata = program.automata;
    this.allowed = allowed;
    this.merging = merging;
  }

  /**
   * Steps whose links are allowed. Of those with the same label and next state, the first in rule
   * order stands for all: a treebank could not teach a model to tell them apart.
   */
  public static Steps distinct(Program program, Predicate<Link> allowed) {
    return new Steps(program, allowed, true);
  }

  /** Every step, even where two relations give the same arc. */
  public static Steps all(Program program) {
    return new Steps(program, link -> true, false);
  }

  /** The steps of an unfinished tape. The list is reused by the next call. */
  public List<Step> of(Tape tape) {
    steps.clear();
    visits = 0;
    Constituent current = tape.current();
    if (tape.pending() == Control.STAY) {
      explore(tape, current);
    } else {
      control(tape, current, Move.fallback(null, tape.pending()), tape.right());
    }
    if (!tape.right().isEdge()) {
      offerUnlessLicensed(Kind.POP, current, POP, tape.right());
      if (!current.isPhrase()) {
        offerUnlessLicensed(Kind.PUSH, current, PUSH, tape.right());
      }
    }
    if (tape.left().isPhrase()) {
      offer(Kind.ATTACH_LEFT, current, JOIN, tape.left());
    } else if (!tape.left().isEdge()) {
      offer(Kind.ATTACH_RIGHT, tape.left(), JOIN, current);
    }
    return steps;
  }

  /** Follows the active constituent through its states. */
  private void explore(Tape tape, Constituent active) {
    if (!isNew(active.signature())) {
      return;
    }
    Constituent dependant = active.side == Side.LEFT ? tape.left() : tape.right();
    int mark = focus.match(automata, active, tape.left(), tape.right());
    for (int i = mark, end = focus.size; i < end; i++) {
      Move move = active.state.moves[focus.path(i)];
      Link link = move.link();
      if (link != null) {
        if (allowed.test(link)) {
          offer(Kind.ATTACH_LEFT, active, move, dependant);
        }
      } else if (move.control() == Control.STAY) {
        explore(tape, new Constituent(active, move, dependant, Constituent.EDGE));
      } else {
        control(tape, active, move, dependant);
      }
    }
    if (focus.size == mark) {
      control(tape, active, Move.fallback(null, Control.POP_LEFT), dependant);
    }
    focus.size = mark;
  }

  /** Follows a push or pop. As in rule order, a pop turns round at the edge of the sentence. */
  private void control(Tape tape, Constituent active, Move move, Constituent dependant) {
    boolean atEnd = tape.right().isEdge();
    if (move.control() == Control.PUSH_RIGHT && !atEnd) {
      offer(Kind.PUSH, active, move, dependant);
    } else if (move.control().completes()) {
      boolean rightwards = move.control() == Control.POP_RIGHT || tape.left().isEdge();
      if (rightwards && !atEnd) {
        offer(Kind.POP, active, move, dependant);
      } else if (!tape.left().isPhrase() && !tape.left().isEdge()) {
        resume(tape, tape.left(), new Constituent(active, move, dependant, tape.right()));
      }
    }
  }

  /** Follows the constituent that waits on the left as far as it attaches the new phrase. */
  private void resume(Tape tape, Constituent waiting, Constituent phrase) {
    if (!isNew(waiting.signature() * 31 + phrase.signature())) {
      return;
    }
    Constituent beyond = tape.left().outward;
    boolean looksRight = waiting.side == Side.RIGHT;
    int mark = focus.match(automata, waiting, beyond, phrase);
    for (int i = mark, end = focus.size; i < end; i++) {
      Move move = waiting.state.moves[focus.path(i)];
      Link link = move.link();
      if (link != null) {
        if (looksRight && allowed.test(link)) {
          offer(Kind.ATTACH_RIGHT, waiting, move, phrase);
        }
      } else if (move.control() == Control.STAY) {
        resume(tape, new Constituent(waiting, move, looksRight ? phrase : beyond, beyond), phrase);
      }
    }
    focus.size = mark;
  }

  private boolean isNew(long signature) {
    for (int i = 0; i < visits; i++) {
      if (visited[i] == signature) {
        return false;
      }
    }
    if (visits == VISIT_LIMIT) {
      return false;
    }
    visited[visits++] = signature;
    return true;
  }

  private void offerUnlessLicensed(Kind kind, Constituent actor, Move move, Constituent dependant) {
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).kind() == kind) {
        return;
      }
    }
    offer(kind, actor, move, dependant);
  }

  private void offer(Kind kind, Constituent actor, Move move, Constituent dependant) {
    for (int i = 0; merging && i < steps.size(); i++) {
      if (steps.get(i).kind() == kind && hasSameOutcome(steps.get(i), actor, move)) {
        return;
      }
    }
    steps.add(new Step(kind, actor, move, dependant, steps.size()));
  }

  private static boolean hasSameOutcome(Step step, Constituent actor, Move move) {
    Link link = move.link();
    Link earlier = step.link();
    if (link != null && earlier != null && !link.hasLabelOf(earlier)) {
      return false;
    }
    return step.kind() == Kind.POP || step.nextState().equals(actor.state.after(move));
  }
}
