package fi.sukkula.machine;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a grammar's {@code FORBID:} and {@code PREFER:} declarations on an arc. For one thread. */
public final class Constraints {
  /** The states that they are compiled to. No writer can give a state these names. */
  public static final String FORBIDDING = "FORBID:?";

  public static final String PREFERRING = "PREFER:?";

  /** What a preference asks of two bare words. */
  public static final String OUTLINE = "OUTLINE:?";

  private final Program program;
  private final Focus focus = new Focus(false);

  /** Prepares to run those of this grammar. */
  public Constraints(Program program) {
    this.program = program;
  }

  /** Whether a state or automaton holds a constraint: no name that a writer gives has a colon. */
  public static boolean isConstraint(String name) {
    return name.contains(":");
  }

  /** The numbers of the routines of all states with this name. */
  static int[] routines(Tables tables, String state) {
    int name = tables.stateNames().indexOf(state);
    if (name < 0) {
      return new int[0];
    }
    return IntStream.range(0, tables.routines().size())
        .filter(routine -> tables.routines().get(routine).name() == name)
        .toArray();
  }

  /**
   * Whether the grammar forbids what a rule would attach. The machine's own joins are never
   * forbidden.
   */
  boolean forbids(
      Constituent regent, Constituent dependant, Link link, Constituent left, Constituent right) {
    look(regent, dependant, left, right);
    return matches(program.forbidding, link);
  }

  boolean forbids(Tape tape, Step.Kind kind, Constituent regent, Constituent dependant, Link link) {
    look(tape, kind, regent, dependant);
    return matches(program.forbidding, link);
  }

  /** Whether the machine joins two words between which the grammar forbids some arc. */
  public boolean isEvaded(Tape tape, Step step) {
    Link link = step.link();
    look(tape, step.kind(), step.actor(), step.dependant());
    return link != null && link.rule() == null && matchesAny(program.forbidding);
  }

  /** Whether a step on this tape makes an arc that the grammar prefers. */
  public boolean prefers(Tape tape, Step step) {
    return prefers(tape, step.kind(), step.actor(), step.dependant(), step.link());
  }

  boolean prefers(
      Tape tape, Step.Kind kind, Constituent regent, Constituent dependant, @Nullable Link link) {
    look(tape, kind, regent, dependant);
    return link != null && matches(program.preferring, link);
  }

  /** False if no phrases that these two words head can have a preferred arc. */
  public boolean mayPrefer(Lexeme regent, Lexeme dependant) {
    look(
        new Constituent(regent, 0, 0, Constituent.EDGE),
        new Constituent(dependant, 1, 0, Constituent.EDGE),
        Constituent.EDGE,
        Constituent.EDGE);
    return matchesAny(program.outlines);
  }

  private boolean matchesAny(int[] routines) {
    focus.size = 0;
    for (int routine : routines) {
      program.automata.match(routine, focus);
    }
    return focus.size > 0;
  }

  private void look(Tape tape, Step.Kind kind, Constituent regent, Constituent dependant) {
    boolean onLeft = kind == Step.Kind.ATTACH_LEFT;
    look(
        regent,
        dependant,
        onLeft ? tape.left() : tape.left().outward,
        onLeft ? tape.right() : dependant);
  }

  private void look(
      Constituent regent, Constituent dependant, Constituent left, Constituent right) {
    focus.current = regent;
    focus.dependant = dependant;
    focus.left = left;
    focus.right = right;
  }

  /** A path that attaches speaks of that function and label, and any other of every arc. */
  private boolean matches(int[] routines, Link link) {
    for (int i = 0; i < routines.length && link.rule() != null; i++) {
      focus.size = 0;
      program.automata.match(routines[i], focus);
      for (int found = 0; found < focus.size; found++) {
        Link meant =
            program.tables().routines().get(routines[i]).moves().get(focus.path(found)).link();
        if (meant == null || (meant.function().equals(link.function()) && meant.hasLabelOf(link))) {
          return true;
        }
      }
    }
    return false;
  }
}
