package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.tagging.Option;
import fi.sukkula.machine.Constraints;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import fi.sukkula.tree.Arc;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Makes a parse obey the grammar's constraints. A forbidden arc must not come back as a fragment.
 * Each word in turn gets a preferred arc if some tree has it and upsets little else. Other
 * sentences are left alone.
 */
final class Obedience {
  private static final int FURTHEST = 30;

  /** About what one arc costs that the encoder is sure is wrong. */
  private static final double PLAUSIBLE = 30;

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
    for (int word : fromTheRoot(parse.parse().arcs())) {
      Ranker.Result before = best;
      if (!isAttached(word, best, constraints::prefers)) {
        // An attribute meets the tests that its noun met, but belongs in the noun's phrase.
        List<Arc> arcs = best.parse().arcs();
        int above = arcs.get(word).head() - 1;
        int taken =
            above >= 0 && isAttached(above, best, constraints::prefers)
                ? arcs.get(above).head() - 1
                : -1;
        best =
            attaching(
                word,
                best,
                head -> head != taken && mayPrefer(head, word),
                constraints::prefers,
                found -> isLocal(word, before, found));
      }
      if (isAttached(word, best, constraints::isEvaded)) {
        best =
            attaching(
                word,
                best,
                head -> true,
                (tape, step) -> Objects.requireNonNull(step.link()).rule() != null,
                found -> true);
      }
    }
    return best;
  }

  private static List<Integer> fromTheRoot(List<Arc> arcs) {
    List<Integer> order = new ArrayList<>(List.of(-1));
    for (int at = 0; at < order.size(); at++) {
      int head = order.get(at) + 1;
      IntStream.range(0, arcs.size())
          .filter(word -> arcs.get(word).head() == head)
          .forEach(order::add);
    }
    return order.subList(1, order.size());
  }

  /**
   * Whether the model finds the new tree plausible, or else it leaves the other words their heads.
   */
  private static boolean isLocal(int word, Ranker.Result before, Ranker.Result after) {
    List<Arc> old = before.parse().arcs();
    List<Arc> arcs = after.parse().arcs();
    int regent = arcs.get(word).head() - 1;
    boolean turned = old.get(regent).head() == word + 1;
    return before.score() - after.score() < PLAUSIBLE
        || IntStream.range(0, arcs.size())
            .allMatch(
                other ->
                    other == word
                        || old.get(other).head() == arcs.get(other).head()
                        || arcs.get(other).label().equals("punct")
                        || (turned && old.get(other).head() == word + 1));
  }

  /**
   * The best parse that attaches the word so and keeps the preferred arcs, or else the same one.
   */
  private Ranker.Result attaching(
      int word,
      Ranker.Result parse,
      IntPredicate heads,
      BiPredicate<Tape, Step> way,
      Predicate<Ranker.Result> will) {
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
            && will.test(found)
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
