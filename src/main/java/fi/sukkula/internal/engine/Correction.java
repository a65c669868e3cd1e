package fi.sukkula.internal.engine;

import fi.sukkula.internal.ranking.search.Wish;
import fi.sukkula.machine.Event;
import fi.sukkula.machine.Link;
import fi.sukkula.tree.Sentence;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The best tree of a sentence that has some arcs that a user chose.
 *
 * @param licensed whether a rule makes the last of those arcs; if not, the machine has joined it
 * @param margin how much lower it scores than the parser's own tree; 0 in rule order
 */
public record Correction(Sentence tree, List<Event> trace, boolean licensed, double margin) {
  /**
   * An arc that a user chose. Words count from 1, and the root's head is 0.
   *
   * @param function empty, like the label, for whichever the grammar gives
   */
  public record Choice(int word, int head, String function, String label) {
    boolean isMadeBy(Link link) {
      return function.isEmpty() || (link.function().equals(function) && link.label().equals(label));
    }

    Wish wish(boolean byRule) {
      return new Wish(
          word - 1,
          head - 1,
          (tape, step) -> {
            Link link = Objects.requireNonNull(step.link());
            return byRule ? link.rule() != null && isMadeBy(link) : link.rule() == null;
          });
    }
  }

  /** Empty if no tree has them all. */
  public static Optional<Correction> of(Engine engine, Sentence own, List<Choice> choices) {
    return new Correcting(engine, own).with(choices);
  }
}
