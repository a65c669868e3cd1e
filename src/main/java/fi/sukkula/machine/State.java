package fi.sukkula.machine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** One state of one automaton. Automata that share a state share its compiled routine and moves. */
public final class State {
  /** Where a word rests that starts no automaton. It has no productions. */
  static final State INERT = new State("", "?", Side.RIGHT, -1, List.of(), new State[0]);

  final int routine;
  final Move[] moves;
  final Side side;
  private final String automaton;
  private final String name;
  private final State[] siblings;
  private final int key;

  /** Whether some move neither attaches nor hands control on. */
  private final boolean idles;

  State(String automaton, String name, Side side, int routine, List<Move> moves, State[] siblings) {
    this.automaton = automaton;
    this.name = name;
    this.side = side;
    this.routine = routine;
    this.moves = moves.toArray(new Move[0]);
    this.siblings = siblings;
    this.key = 31 * automaton.hashCode() + name.hashCode();
    boolean idle = false;
    for (Move move : this.moves) {
      idle |= move.link() == null && move.control() == Control.STAY;
    }
    this.idles = idle;
  }

  /** False if a constituent that looks to this side can attach nothing on its left in this step. */
  boolean mayLookLeft(Side now) {
    return now == Side.LEFT || idles;
  }

  /** A hash of the automaton's and the state's names, which outlives edits to the grammar. */
  public int key() {
    return key;
  }

  /** The other states of its automaton, and itself. */
  public List<State> siblings() {
    return Arrays.stream(siblings).filter(Objects::nonNull).toList();
  }

  public List<Move> moves() {
    return List.of(moves);
  }

  /** The state that one of its moves leads to. */
  public State after(Move move) {
    return move.nextState() == Move.SAME_STATE ? this : siblings[move.nextState()];
  }

  @Override
  public String toString() {
    return automaton + " " + name;
  }
}
