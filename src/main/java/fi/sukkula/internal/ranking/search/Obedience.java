package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Option;
import fi.sukkula.machine.Constraints;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;

/**
 * Makes a parse obey the grammar's constraints. A forbidden arc must not come back as a fragment.
 * Each word in turn gets a preferred arc if some tree has it and leaves no more pieces without a
 * rule. Other sentences are left alone.
 */
final class Obedience {
  private static final int FURTHEST = 30;

  /** A search costs a pass over the sentence, so a long one gets fewer. */
  private static final int MOST_WORDS_SEARCHED = 10_000;

  private final Ranker ranker;
  private final Lattice lattice;
  private final Constraints constraints;
  private int searchesLeft;

  Obedience(Ranker ranker, Lattice lattice) {
    this.ranker = ranker;
    this.lattice = lattice;
    this.constraints = new Constraints(lattice.program);
    this.searchesLeft = MOST_WORDS_SEARCHED / lattice.size();
  }

  Ranker.Result obeying(Ranker.Result parse) {
    Ranker.Result best = parse;
    for (int index = 0; index < lattice.size(); index++) {
      int word = index;
      if (!isAttached(word, best, constraints::prefers)) {
        best = attaching(word, best, head -> mayPrefer(head, word), constraints::prefers);
      }
      if (isAttached(word, best, constraints::isEvaded)) {
        best =
            attaching(
                word,
                best,
                head -> true,
                (tape, step) -> Objects.requireNonNull(step.link()).rule() != null);
      }
    }
    return best;
  }

  /**
   * The best parse that attaches the word so and keeps the preferred arcs, or else the same one.
   */
  private Ranker.Result attaching(
      int word, Ranker.Result parse, IntPredicate heads, BiPredicate<Tape, Step> way) {
    Ranker.Result best = null;
    for (int head = Math.max(0, word - FURTHEST);
        head < Math.min(lattice.size(), word + FURTHEST + 1);
        head++) {
      if (head != word && heads.test(head) && searchesLeft-- > 0) {
        List<Wish> wishes = arcs(parse, constraints::prefers);
        wishes.add(new Wish(word, head, way));
        Ranker.Result found =
            ranker.parse(lattice, Steps.withPreferred(lattice.program), wishes, null).orElse(null);
        if (found != null
            && pieces(found) <= pieces(parse)
            && (best == null || found.score() > best.score())) {
          best = found;
        }
      }
    }
    return best == null ? parse : best;
  }

  private boolean mayPrefer(int head, int word) {
    for (Option regent : lattice.options[head]) {
      for (Option dependant : lattice.options[word]) {
        if (constraints.mayPrefer(
            regent.lexeme(lattice.program), dependant.lexeme(lattice.program))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isAttached(int word, Ranker.Result parse, BiPredicate<Tape, Step> way) {
    return !arcs(parse, (tape, step) -> step.dependant().word() == word && way.test(tape, step))
        .isEmpty();
  }

  private static List<Wish> arcs(Ranker.Result parse, BiPredicate<Tape, Step> way) {
    List<Wish> wishes = new ArrayList<>();
    for (Hypothesis after : parse.last.history()) {
      Step step = after.step();
      if (step != null && way.test(Objects.requireNonNull(after.previous()).tape(), step)) {
        wishes.add(new Wish(step.dependant().word(), step.actor().word(), way));
      }
    }
    return wishes;
  }

  private static long pieces(Ranker.Result parse) {
    return parse.parse().arcs().stream().filter(arc -> arc.rule() == null).count();
  }
}
