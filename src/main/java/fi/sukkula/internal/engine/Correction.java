package fi.sukkula.internal.engine;

import fi.sukkula.internal.ranking.search.Wish;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.machine.Event;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Steps;
import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Sentence;
import java.util.ArrayList;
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
    Wish wish(boolean byRule) {
      return new Wish(
          word - 1,
          head - 1,
          (tape, step) -> {
            Link link = Objects.requireNonNull(step.link());
            return byRule
                ? link.rule() != null
                    && (function.isEmpty()
                        || (link.function().equals(function) && link.label().equals(label)))
                : link.rule() == null;
          });
    }
  }

  /** Empty if no tree without crossing arcs has them all. */
  public static Optional<Correction> of(Engine engine, Sentence own, List<Choice> choices) {
    Lattice tagged = engine.tagger().tag(own.segment());
    List<Lattice> lattices = List.of(tagged, engine.tagger().reopen(own.segment(), tagged));
    List<Arc> like =
        engine.isRanked()
            ? null
            : own.words().stream()
                .map(word -> new Arc(word.headId(), word.function(), word.label(), null))
                .toList();
    List<Wish> wishes = new ArrayList<>();
    Correction last = null;
    for (Choice choice : choices) {
      last = null;
      for (int attempt = 0; attempt < 3 && last == null; attempt++) {
        // By a rule with the tagger's readings, by a rule with any, and then without one.
        Lattice lattice = lattices.get(attempt % 2);
        boolean byRule = attempt < 2;
        wishes.add(choice.wish(byRule));
        Steps steps =
            choice.function().isEmpty()
                ? Steps.distinct(lattice.program, false)
                : Steps.all(lattice.program);
        last =
            engine
                .ranker()
                .parse(lattice, steps, wishes, like)
                .map(
                    found ->
                        new Correction(
                            engine.sentence(
                                own.segment(),
                                lattice,
                                named(found.parse(), choices),
                                found.score()),
                            found.trace(lattice.program),
                            byRule,
                            like == null ? own.score() - found.score() : 0))
                .orElse(null);
        if (last == null) {
          wishes.remove(wishes.size() - 1);
        }
      }
      if (last == null) {
        break;
      }
    }
    return Optional.ofNullable(last);
  }

  /** What the machine joined gets the function that the user chose. */
  private static Parse named(Parse parse, List<Choice> choices) {
    List<Arc> arcs = new ArrayList<>(parse.arcs());
    for (Choice choice : choices) {
      Arc arc = arcs.get(choice.word() - 1);
      if (arc.rule() == null
          && arc.head() == choice.head()
          && choice.head() > 0
          && !choice.function().isEmpty()) {
        arcs.set(
            choice.word() - 1, new Arc(choice.head(), choice.function(), choice.label(), null));
      }
    }
    return new Parse(arcs, parse.phrases());
  }
}
