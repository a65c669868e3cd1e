package fi.sukkula.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The paper's control: one automaton is active, and the first production that matches wins.
 *
 * <p>A run is linear whatever the grammar. Progress (starting a word, completing it, attaching it)
 * happens at most three times a word; idle moves between are counted, and so is handing control on.
 */
public final class RuleOrder {
  private static final int IDLE_LIMIT = 64;
  private static final int HANDOVERS_PER_WORD = 256;
  private static final Move GIVE_UP = Move.fallback(null, Control.POP_LEFT);

  private final Automata automata;
  private final Fallback fallback;
  private final @Nullable Consumer<Event> trace;
  private final Focus focus;
  private final @Nullable Constraints constraints;
  private Constituent left = Constituent.EDGE;
  private Constituent current;
  private Constituent right;
  private int lastStarted;
  private int unfinished;
  private int idleMoves;
  private long handovers;

  private RuleOrder(Program program, List<Lexeme> words, @Nullable Consumer<Event> trace) {
    this.automata = program.automata;
    this.fallback = program.fallback;
    this.trace = trace;
    this.constraints = program.forbidding.length > 0 ? new Constraints(program) : null;
    this.focus = new Focus(constraints == null);
    Constituent first = Constituent.EDGE;
    for (int i = words.size() - 1; i >= 0; i--) {
      first = new Constituent(words.get(i), i, 0, first);
    }
    this.current = first;
    this.right = first.outward;
    this.unfinished = words.size();
    this.handovers = (long) HANDOVERS_PER_WORD * words.size();
  }

  /** The tree of one or more words. */
  public static Parse parse(Program program, List<Lexeme> words, @Nullable Consumer<Event> trace) {
    RuleOrder run = new RuleOrder(program, words, trace);
    while (run.unfinished > 0 && run.handovers > 0) {
      run.apply(run.idleMoves < IDLE_LIMIT ? run.firstMatch() : GIVE_UP);
    }
    return Parse.of(run.joinPieces());
  }

  private Move firstMatch() {
    focus.size = 0;
    focus.match(automata, current, left, right);
    for (int i = 0; i < focus.size; i++) {
      Move move = current.state.moves[focus.path(i)];
      Link link = move.link();
      if (constraints == null
          || link == null
          || !constraints.forbids(current, focus.dependant, link, left, right)) {
        return move;
      }
    }
    return GIVE_UP;
  }

  private void apply(Move move) {
    boolean looksLeft = current.side == Side.LEFT;
    Constituent dependant = looksLeft ? left : right;
    if (trace != null) {
      trace.accept(new Event(current, move, dependant));
    }
    idleMoves++;
    if (move.link() != null) {
      idleMoves = 0;
      if (looksLeft) {
        left = left.outward;
      } else {
        right = right.outward;
      }
    }
    current = new Constituent(current, move, dependant, Constituent.EDGE);
    if (move.control().completes()) {
      idleMoves = 0;
      unfinished--;
    }
    if (move.control() != Control.STAY && unfinished > 0) {
      handOver(move.control().side());
    }
  }

  /** Activates the nearest unfinished constituent on a side, turning round at the edge. */
  private void handOver(Side side) {
    Side towards = side;
    do {
      handovers--;
      if ((towards == Side.LEFT ? left : right).isEdge()) {
        towards = towards.opposite();
      } else if (towards == Side.LEFT) {
        right = new Constituent(current, Bits.NONE, right);
        current = left;
        left = left.outward;
      } else {
        left = new Constituent(current, Bits.NONE, left);
        current = right;
        right = right.outward;
      }
    } while (current.isPhrase() && handovers > 0);
    if (current.word() > lastStarted) {
      lastStarted = current.word();
      idleMoves = 0;
    }
  }

  /** Attaches whatever is left on the tape to its widest piece. */
  private Constituent joinPieces() {
    List<Constituent> pieces = new ArrayList<>();
    for (Constituent piece = left; !piece.isEdge(); piece = piece.outward) {
      pieces.add(piece);
    }
    Collections.reverse(pieces);
    pieces.add(current);
    for (Constituent piece = right; !piece.isEdge(); piece = piece.outward) {
      pieces.add(piece);
    }
    int main = 0;
    for (int i = 1; i < pieces.size(); i++) {
      if (width(pieces.get(i)) > width(pieces.get(main))) {
        main = i;
      }
    }
    Constituent root = pieces.get(main);
    for (int i = main - 1; i >= 0; i--) {
      root = join(root, pieces.get(i));
    }
    for (int i = main + 1; i < pieces.size(); i++) {
      root = join(root, pieces.get(i));
    }
    return root;
  }

  private Constituent join(Constituent root, Constituent piece) {
    if (trace != null) {
      trace.accept(new Event(root, fallback.joining(piece), piece));
    }
    return new Constituent(root, fallback.joining(piece), piece, Constituent.EDGE);
  }

  /** Punctuation is narrower than any word. */
  private static int width(Constituent piece) {
    return piece.punctuation ? -1 : piece.last() - piece.first();
  }
}
