package fi.sukkula.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Recovers the moves that {@link Steps} folds into one step, for a trace. */
public final class Unfolding {
  private static final Move GIVE_UP = Move.fallback(null, Control.POP_LEFT);

  private final Automata automata;
  private final Tape tape;
  private final Step step;
  private final Focus focus = new Focus(false);
  private final List<Event> events = new ArrayList<>();
  private final Set<List<Long>> visited = new HashSet<>();

  private Unfolding(Program program, Tape tape, Step step) {
    this.automata = program.automata;
    this.tape = tape;
    this.step = step;
  }

  /** The changes of state and the pop that lead to a step on a tape, and then the step itself. */
  public static List<Event> of(Program program, Tape tape, Step step) {
    Unfolding search = new Unfolding(program, tape, step);
    Constituent current = tape.current();
    if (step.link() == null && step.move().control() == tape.pending()) {
      // The attachment before it already said so.
      return List.of();
    } else if (tape.pending().completes()) {
      search.resume(tape.left(), search.after(current, Move.fallback(null, tape.pending())));
    } else if (!search.explore(current) && step.kind() == Step.Kind.ATTACH_RIGHT) {
      search.events.add(new Event(current, GIVE_UP, tape.right()));
    }
    search.events.add(step.event());
    return search.events;
  }

  private boolean explore(Constituent active) {
    if (!visited.add(List.of(active.signature()))) {
      return false;
    }
    Constituent neighbour = active.side == Side.LEFT ? tape.left() : tape.right();
    List<Move> moves = matches(active, tape.left(), tape.right());
    for (Move move : moves.isEmpty() ? List.of(GIVE_UP) : moves) {
      if (isStep(active, move)) {
        return true;
      } else if (move.link() == null) {
        events.add(new Event(active, move, neighbour));
        boolean popsToRegent = move.control().completes() && step.kind() == Step.Kind.ATTACH_RIGHT;
        if (move.control() == Control.STAY
            ? explore(after(active, move))
            : popsToRegent && resume(tape.left(), after(active, move))) {
          return true;
        }
        events.remove(events.size() - 1);
      }
    }
    return false;
  }

  private Constituent after(Constituent active, Move move) {
    return new Constituent(
        active, move, active.side == Side.LEFT ? tape.left() : tape.right(), tape.right());
  }

  private boolean resume(Constituent waiting, Constituent phrase) {
    if (step.kind() != Step.Kind.ATTACH_RIGHT
        || !visited.add(List.of(waiting.signature(), phrase.signature()))) {
      return false;
    }
    Constituent beyond = tape.left().outward;
    Constituent neighbour = waiting.side == Side.RIGHT ? phrase : beyond;
    for (Move move : matches(waiting, beyond, phrase)) {
      if (isStep(waiting, move) && phrase.signature() == step.dependant().signature()) {
        return true;
      } else if (move.link() == null && move.control() == Control.STAY) {
        events.add(new Event(waiting, move, neighbour));
        if (resume(new Constituent(waiting, move, neighbour, beyond), phrase)) {
          return true;
        }
        events.remove(events.size() - 1);
      }
    }
    return false;
  }

  private boolean isStep(Constituent actor, Move move) {
    return move.equals(step.move()) && actor.signature() == step.actor().signature();
  }

  private List<Move> matches(Constituent active, Constituent left, Constituent right) {
    focus.size = 0;
    focus.match(automata, active, left, right);
    return IntStream.range(0, focus.size).mapToObj(i -> active.state.moves[focus.path(i)]).toList();
  }
}
