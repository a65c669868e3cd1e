package fi.sukkula.machine;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs a grammar's states for crossing arcs on a finished tree. C is the new regent, D the
 * dependant, and C's neighbour on the other side is D's present regent. For one thread.
 */
public final class Crossing {
  /** The state for a dependant on the left of its new regent, and that for one on the right. */
  public static final List<String> STATES = List.of("?Crossing", "Crossing?");

  private final Program program;
  private final Parse parse;
  private final Focus focus = new Focus(false);

  /** Prepares to look at this tree. */
  public Crossing(Program program, Parse parse) {
    this.program = program;
    this.parse = parse;
  }

  /**
   * How the grammar allows a word to be moved under a regent, in rule order. Words count from 0.
   */
  public List<Link> links(int word, int regent) {
    Tables tables = program.tables();
    int name = tables.stateNames().indexOf(STATES.get(word < regent ? 0 : 1));
    Constraints constraints = new Constraints(program);
    List<Link> links = new ArrayList<>();
    for (int routine = 0; routine < tables.routines().size(); routine++) {
      if (tables.routines().get(routine).name() == name) {
        match(routine, word, regent);
        for (int i = 0; i < focus.size; i++) {
          Link link = tables.routines().get(routine).moves().get(focus.path(i)).link();
          if (link != null
              && !constraints.forbids(
                  focus.current, focus.dependant, link, focus.left, focus.right)) {
            links.add(link);
          }
        }
      }
    }
    return links;
  }

  private void match(int routine, int word, int regent) {
    Constituent present = alone(parse.arcs().get(word).head() - 1);
    focus.size = 0;
    focus.current = alone(regent);
    focus.dependant = alone(word);
    focus.left = word < regent ? focus.dependant : present;
    focus.right = word < regent ? present : focus.dependant;
    program.automata.match(routine, focus);
  }

  private Constituent alone(int word) {
    Constituent phrase =
        new Constituent(parse.phrases()[word], Bits.of(Bits.PHRASE), Constituent.EDGE);
    return program.vocabulary.attached(phrase, parse.arcs().get(word).function(), Constituent.EDGE);
  }
}
