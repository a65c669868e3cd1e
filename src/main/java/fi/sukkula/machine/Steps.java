package fi.sukkula.machine;

import fi.sukkula.machine.Step.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lists the steps that a grammar licenses on a tape, in rule order, and then the machine's own
 * fallbacks, so that every tape has a step and every projective tree a derivation. For one thread.
 */
public final class Steps {
  private static final int VISIT_LIMIT = 64;
  private static final int ALL_KINDS = -1;

  /** The machine's own push or pop, by the ordinal of its {@link Control}. */
  private static final Move[] BARE = bareMoves();

  private final Automata automata;
  private final Fallback fallback;
  private final boolean strictOnly;
  private final boolean merging;
  private final Focus focus = new Focus(false);
  private final long[] visited = new long[VISIT_LIMIT];
  private int visits;
  private Step[] steps = new Step[16];
  private int count;

  /** The kinds that are looked for, as bits. */
  private int wanted;

  /** The kinds among the steps, as bits. */
  private int kinds;

  /** A bit for each step's outcome, so that most new ones are known to be new without a search. */
  private long outcomes;

  private final @Nullable Constraints constraints;
  private final boolean keepsPreferred;
  private @Nullable Tape inFocus;

  private Steps(Program program, boolean strictOnly, boolean merging, boolean keepsPreferred) {
    this.keepsPreferred = keepsPreferred;
    this.constraints =
        keepsPreferred || program.forbidding.length > 0 ? new Constraints(program) : null;
    this.automata = program.automata;
    this.fallback = program.fallback;
    this.strictOnly = strictOnly;
    this.merging = merging;
  }

  private static Move[] bareMoves() {
    Move[] moves = new Move[Control.values().length];
    for (Control control : Control.values()) {
      moves[control.ordinal()] = Move.fallback(null, control);
    }
    return moves;
  }

  private static Move bare(Control control) {
    return BARE[control.ordinal()];
  }

  /**
   * The steps, or those that attach by strict relations or not at all. Of those with the same label
   * and next state, the first in rule order stands for all: a treebank could not teach a model to
   * tell them apart.
   */
  public static Steps distinct(Program program, boolean strictOnly) {
    return new Steps(program, strictOnly, true, false);
  }

  /** The distinct steps, and all that the grammar prefers. */
  public static Steps withPreferred(Program program) {
    return new Steps(program, false, true, true);
  }

  /** Every step, even where two relations give the same arc. */
  public static Steps all(Program program) {
    return new Steps(program, false, false, false);
  }

  /** The steps of an unfinished tape. */
  public List<Step> of(Tape tape) {
    find(tape);
    return List.of(Arrays.copyOf(steps, count));
  }

  /** One of the steps that were found last. */
  public Step get(int order) {
    return steps[order];
  }

  /** How many steps were found last. */
  public int count() {
    return count;
  }

  /** The kinds of the steps that were found last, as a bit for each ordinal. */
  public int kinds() {
    return kinds;
  }

  /** Finds the steps of an unfinished tape for {@link #get}, and returns their number. */
  public int find(Tape tape) {
    return find(tape, ALL_KINDS);
  }

  /** The kinds of step that a tape may have, whatever the grammar, as a bit for each ordinal. */
  public static int possibleKinds(Tape tape) {
    Constituent left = tape.left();
    int possible = tape.right().isEdge() ? 0 : Kind.POP.bit() | Kind.PUSH.bit();
    if (!left.isEdge()) {
      possible |=
          (left.isPhrase() ? Kind.ATTACH_LEFT : Kind.ATTACH_RIGHT).bit()
              | joining(left, tape.current()).bit();
    }
    return possible;
  }

  /** Finds only the steps of some kinds, which spares the states that lead to no others. */
  public int find(Tape tape, int ofKinds) {
    wanted = ofKinds;
    inFocus = tape;
    count = 0;
    kinds = 0;
    outcomes = 0;
    visits = 0;
    Constituent current = tape.current();
    if (tape.pending() == Control.STAY) {
      explore(tape, current);
    } else {
      control(tape, current, bare(tape.pending()), tape.right());
    }
    if (!tape.right().isEdge()) {
      offerUnlessLicensed(Kind.POP, current, bare(Control.POP_RIGHT), tape.right());
      if (!current.isPhrase()) {
        offerUnlessLicensed(Kind.PUSH, current, bare(Control.PUSH_RIGHT), tape.right());
      }
    }
    if (!tape.left().isEdge()) {
      offerJoin(tape.left(), current);
    }
    return count;
  }

  /** A phrase on the left depends on the active constituent, and one that waits there takes it. */
  private static Kind joining(Constituent left, Constituent current) {
    boolean leftDepends =
        left.isPhrase() ? Fallback.mayHead(current, left) : !Fallback.mayHead(left, current);
    return leftDepends ? Kind.ATTACH_LEFT : Kind.ATTACH_RIGHT;
  }

  private void offerJoin(Constituent left, Constituent current) {
    if (joining(left, current) == Kind.ATTACH_LEFT) {
      offer(Kind.ATTACH_LEFT, current, fallback.joining(left), left);
    } else {
      offer(
          Kind.ATTACH_RIGHT,
          left,
          left.isPhrase() ? fallback.joiningMarkToPhrase() : fallback.joining(current),
          current);
    }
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
        if (!strictOnly || link.isStrict()) {
          offer(Kind.ATTACH_LEFT, active, move, dependant);
        }
      } else if (move.control() == Control.STAY) {
        if (wanted != Kind.ATTACH_LEFT.bit()
            || active.state.after(move).mayLookLeft(active.sideAfter(move))) {
          explore(tape, new Constituent(active, move, dependant, Constituent.EDGE));
        }
      } else {
        control(tape, active, move, dependant);
      }
    }
    if (focus.size == mark) {
      control(tape, active, bare(Control.POP_LEFT), dependant);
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
      } else if (isWanted(Kind.ATTACH_RIGHT) && !tape.left().isPhrase() && !tape.left().isEdge()) {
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
        if (looksRight && (!strictOnly || link.isStrict())) {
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

  private boolean has(Kind kind) {
    return (kinds & kind.bit()) != 0;
  }

  private boolean isWanted(Kind kind) {
    return (wanted & kind.bit()) != 0;
  }

  private void offerUnlessLicensed(Kind kind, Constituent actor, Move move, Constituent dependant) {
    if (!has(kind)) {
      offer(kind, actor, move, dependant);
    }
  }

  private void offer(Kind kind, Constituent actor, Move move, Constituent dependant) {
    if (!isWanted(kind)) {
      return;
    }
    Link link = move.link();
    boolean merges = merging;
    if (constraints != null && link != null) {
      Tape tape = Objects.requireNonNull(inFocus);
      if (constraints.forbids(tape, kind, actor, dependant, link)) {
        return;
      }
      merges &= !(keepsPreferred && constraints.prefers(tape, kind, actor, dependant, link));
    }
    State next = actor.state.after(move);
    int hash = next.key() + kind.ordinal() + (link == null ? 0 : link.labelKey());
    long outcome = 1L << ((hash * 0x9E3779B1) >>> 26);
    if (merges
        && (kind == Kind.POP
            ? has(kind)
            : (outcomes & outcome) != 0 && hasOutcome(kind, next, link))) {
      return;
    }
    outcomes |= outcome;
    if (count == steps.length) {
      steps = Arrays.copyOf(steps, 2 * count);
    }
    steps[count] = new Step(kind, actor, move, dependant, next, count);
    count++;
    kinds |= kind.bit();
  }

  private boolean hasOutcome(Kind kind, State next, @Nullable Link link) {
    for (int i = count - 1; i >= 0; i--) {
      Step step = steps[i];
      if (step.kind() == kind && step.nextState().equals(next)) {
        Link earlier = step.link();
        if (link == null || earlier == null || link.hasLabelOf(earlier)) {
          return true;
        }
      }
    }
    return false;
  }
}
