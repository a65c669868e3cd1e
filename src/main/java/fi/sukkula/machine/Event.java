package fi.sukkula.machine;

import java.util.List;
import java.util.StringJoiner;

/**
 * One move of one automaton, for a trace.
 *
 * @param before the active constituent
 * @param move what it did
 * @param dependant the neighbour that it looked at
 */
public record Event(Constituent before, Move move, Constituent dependant) {

  /** The state that the move leads to. */
  public State nextState() {
    return before.state.after(move);
  }

  /** One line: the word, its automaton and state, what it did, and the production's place. */
  public String describe(List<String> forms) {
    StringJoiner actions = new StringJoiner(", ").setEmptyValue("stays");
    Link link = move.link();
    if (link != null) {
      String rule =
          link.rule() == null ? "" : " by " + link.rule().name() + " (" + link.rule() + ")";
      actions.add("takes " + word(dependant, forms) + " as " + link.function() + rule);
    }
    if (move.nextState() != Move.SAME_STATE) {
      actions.add("goes to " + before.state.after(move));
    }
    if (move.control() != Control.STAY) {
      actions.add(move.control().notation());
    }
    return word(before, forms) + " in " + before.state + ": " + actions + " [" + move.place() + "]";
  }

  private static String word(Constituent constituent, List<String> forms) {
    return (constituent.word() + 1) + ":" + forms.get(constituent.word());
  }
}
