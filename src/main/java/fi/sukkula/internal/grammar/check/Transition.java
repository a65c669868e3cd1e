package fi.sukkula.internal.grammar.check;

import fi.sukkula.internal.grammar.syntax.Production;
import fi.sukkula.internal.grammar.syntax.Syntax;
import fi.sukkula.machine.Control;
import java.util.List;

/**
 * What a path through a state does, as far as a state diagram shows it.
 *
 * @param function how D is attached, or empty
 * @param control where control goes
 * @param next the name of the state afterwards
 */
public record Transition(String function, Control control, String next) {

  /** The different transitions of a state, in rule order. */
  public static List<Transition> from(Syntax.State state, Paths paths) {
    String name = state.name().text();
    return paths.list(state.body(), name).stream().map(path -> of(path, name)).distinct().toList();
  }

  private static Transition of(List<Paths.Deed> path, String state) {
    String function = "";
    Control control = Control.STAY;
    String next = state;
    for (Paths.Deed deed : path) {
      if (deed.action() instanceof Production.Label label) {
        function = label.function().text();
      } else if (deed.action() instanceof Production.HandOver handOver) {
        control = handOver.control();
      } else if (deed.action() instanceof Production.GoTo goTo) {
        next = goTo.state().text();
      }
    }
    return new Transition(function, control, next);
  }
}
