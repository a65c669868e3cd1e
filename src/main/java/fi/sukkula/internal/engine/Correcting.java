package fi.sukkula.internal.engine;

import fi.sukkula.internal.engine.Correction.Choice;
import fi.sukkula.internal.ranking.search.Lowering;
import fi.sukkula.internal.ranking.search.Ranker;
import fi.sukkula.internal.ranking.search.Wish;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Steps;
import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a {@link Correction}, one chosen arc after another. */
final class Correcting {
  private final Engine engine;
  private final Sentence own;
  private final Lattice tagged;
  private final @Nullable List<Arc> like;
  private final List<Wish> wishes = new ArrayList<>();

  /** The chosen arcs that the search does not make as they are to be, by the word's index. */
  private final Map<Integer, UnaryOperator<Arc>> afterwards = new HashMap<>();

  private Lattice lattice;
  private Ranker.Result best;
  private boolean licensed;

  Correcting(Engine engine, Sentence own) {
    this.engine = engine;
    this.own = own;
    this.tagged = engine.tagger().tag(own.segment());
    this.like =
        engine.isRanked()
            ? null
            : own.words().stream()
                .map(word -> new Arc(word.headId(), word.function(), word.label(), null))
                .toList();
    this.lattice = tagged;
    this.best = engine.ranker().parse(tagged, engine.beam, 1).get(0);
  }

  Optional<Correction> with(List<Choice> choices) {
    for (Choice choice : choices) {
      licensed =
          lowers(choice)
              || finds(choice, tagged, true)
              || finds(choice, engine.tagger().reopen(own.segment(), tagged), true);
      if (!licensed && !finds(choice, tagged, false)) {
        return Optional.empty();
      }
    }
    Parse built = best.parse();
    List<Arc> arcs = new ArrayList<>(Lowering.of(lattice, built).arcs());
    afterwards.forEach((word, change) -> arcs.set(word, change.apply(built.arcs().get(word))));
    if (!isTree(arcs)) {
      return Optional.empty();
    }
    Sentence tree =
        engine.sentence(own.segment(), lattice, new Parse(arcs, built.phrases()), best.score());
    return Optional.of(
        new Correction(
            tree,
            best.trace(lattice.program),
            licensed,
            like == null ? own.score() - best.score() : 0));
  }

  /** Whether it is a crossing arc that the grammar allows in the tree so far. */
  private boolean lowers(Choice choice) {
    Optional<Link> way =
        Lowering.ways(lattice, best.parse(), choice.word() - 1, choice.head() - 1).stream()
            .filter(choice::isMadeBy)
            .findFirst();
    way.ifPresent(
        link ->
            afterwards.put(
                choice.word() - 1,
                arc ->
                    new Arc(
                        choice.head(), link.function(), link.label(), link.rule(), arc.holder())));
    return way.isPresent();
  }

  private boolean finds(Choice choice, Lattice readings, boolean byRule) {
    boolean named = !choice.function().isEmpty() && choice.head() > 0;
    wishes.add(choice.wish(byRule));
    Optional<Ranker.Result> found =
        engine
            .ranker()
            .parse(
                readings,
                named ? Steps.all(readings.program) : Steps.distinct(readings.program, false),
                wishes,
                like);
    if (found.isEmpty()) {
      wishes.remove(wishes.size() - 1);
      return false;
    }
    best = found.get();
    lattice = readings;
    afterwards.put(
        choice.word() - 1,
        arc ->
            byRule || !named ? arc : new Arc(arc.head(), choice.function(), choice.label(), null));
    return true;
  }

  /** A later choice may have moved the head of a crossing arc under its own dependant. */
  private static boolean isTree(List<Arc> arcs) {
    return IntStream.rangeClosed(1, arcs.size())
            .allMatch(
                id ->
                    IntStream.iterate(id, at -> at > 0, at -> arcs.get(at - 1).head())
                            .limit(arcs.size() + 1L)
                            .count()
                        <= arcs.size())
        && arcs.stream().allMatch(arc -> (arc.head() == 0) == (arc.holder() == 0));
  }
}
