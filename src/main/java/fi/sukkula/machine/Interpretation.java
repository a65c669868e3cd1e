package fi.sukkula.machine;

import fi.sukkula.tree.Arc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a grammar's {@code INTERPRETATION} on the arcs of a finished tree. C is the regent and D the
 * dependant, and the neighbours are D's own dependants, the nearest first. For one thread.
 */
public final class Interpretation {
  private static final Casting[] NONE = {};

  private final Program program;
  private final List<Casting> castings;
  private final int routine;
  private final Focus focus = new Focus(false);

  /** Each word's phrase, with the feature of its function. */
  private final Constituent[] attached;

  private final Constituent[] nearestLeft;
  private final Constituent[] nearestRight;
  private final List<Arc> arcs;

  /** Prepares to interpret this tree. */
  public Interpretation(Program program, Parse parse) {
    this.program = program;
    this.castings = program.tables().castings();
    this.routine = program.tables().routines().size();
    this.arcs = parse.arcs();
    attached = new Constituent[parse.phrases().length];
    System.arraycopy(parse.phrases(), 0, attached, 0, attached.length);
    nearestLeft = new Constituent[attached.length];
    nearestRight = new Constituent[attached.length];
    for (Constituent head : parse.phrases()) {
      nearestLeft[head.word()] = lineUp(head.leftmost());
      nearestRight[head.word()] = lineUp(head.rightmost());
    }
    for (int word = 0; word < attached.length; word++) {
      Arc arc = arcs.get(word);
      if (arc.head() != arc.holder()) {
        attached[word] =
            program.vocabulary.attached(parse.phrases()[word], arc.function(), Constituent.EDGE);
      }
    }
  }

  private Constituent lineUp(@Nullable Dependant outermost) {
    Constituent nearest = Constituent.EDGE;
    for (Dependant d = outermost; d != null; d = d.inner()) {
      nearest = program.vocabulary.attached(d.phrase(), d.link().function(), nearest);
      attached[nearest.word()] = nearest;
    }
    return nearest;
  }

  /** The paths that match the arc of the word at this index, in rule order. */
  public Casting[] of(int word) {
    int head = arcs.get(word).head() - 1;
    if (head < 0 || castings.isEmpty()) {
      return NONE;
    }
    focus.size = 0;
    focus.current = attached[head];
    focus.dependant = attached[word];
    focus.left = nearestLeft[word];
    focus.right = nearestRight[word];
    program.automata.match(routine, focus);
    if (focus.size == 0) {
      return NONE;
    }
    Casting[] matches = new Casting[focus.size];
    for (int i = 0; i < focus.size; i++) {
      matches[i] = castings.get(focus.path(i));
    }
    return matches;
  }
}
