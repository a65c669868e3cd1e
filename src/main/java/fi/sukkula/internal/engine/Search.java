package fi.sukkula.internal.engine;

import fi.sukkula.internal.ranking.search.Lowering;
import fi.sukkula.internal.ranking.search.Ranker;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.machine.Event;
import fi.sukkula.machine.Parse;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.RuleOrder;
import fi.sukkula.tree.Arc;
import fi.sukkula.tree.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The best trees of one sentence whose readings have been chosen. */
final class Search {
  /**
   * One this short gets a second look with all its readings, if it bends the rules or scores
   * poorly.
   */
  private static final int SHORT_SENTENCE = 7;

  private static final double POOR_SCORE = -12;

  /** How much lower a tree of strict relations may score and still replace the best one. */
  private static final double STRICTNESS = 20;

  private record Tree(Lattice lattice, Parse parse, double score) {}

  /** The moves that built the best tree, if they were asked for. */
  final List<Event> trace = new ArrayList<>();

  private final Engine engine;
  private final Program program;
  private final Task task;
  private final boolean traced;
  private final List<Tree> trees;

  Search(Engine engine, Ranker ranker, Task task, Lattice lattice, int count, boolean traced) {
    this.engine = engine;
    this.program = lattice.program;
    this.task = task;
    this.traced = traced;
    this.trees = engine.isRanked() ? rank(ranker, lattice, count) : run(lattice);
  }

  private List<Tree> run(Lattice lattice) {
    Parse parse = RuleOrder.parse(program, lattice.lexemes(), traced ? trace::add : null);
    return List.of(new Tree(lattice, parse, 0));
  }

  private List<Tree> rank(Ranker ranker, Lattice lattice, int count) {
    List<Ranker.Result> results = ranker.parse(lattice, engine.beam, count);
    Ranker.Result best = results.get(0);
    List<Tree> found = new ArrayList<>(count);
    for (Ranker.Result result : results) {
      found.add(new Tree(lattice, result.parse(), result.score()));
    }
    boolean mayReopen = engine.beam > 1 && engine.mode == Mode.ACCURATE && task.readings() == null;
    boolean bends = bendsRules(found.get(0).parse().arcs());
    if (mayReopen
        && lattice.size() <= SHORT_SENTENCE
        && (bends || (lattice.encoding != null && best.score() < POOR_SCORE))) {
      Lattice open = engine.tagger().reopen(task.segment(), lattice);
      Optional<Ranker.Result> strict = ranker.parseStrictly(open);
      if (strict.isPresent() && strict.get().score() > best.score() - (bends ? STRICTNESS : 0)) {
        putFirst(new Tree(open, strict.get().parse(), best.score()), found);
        best = strict.get();
      }
    }
    Lattice chosenFrom = found.get(0).lattice();
    Ranker.Result obeying = ranker.obeying(chosenFrom, best);
    if (!obeying.equals(best)) {
      putFirst(new Tree(chosenFrom, obeying.parse(), results.get(0).score()), found);
      best = obeying;
    }
    if (traced) {
      trace.addAll(best.trace(program));
    }
    return withCrossingArcs(found.subList(0, Math.min(count, found.size())));
  }

  private static void putFirst(Tree chosen, List<Tree> trees) {
    trees.removeIf(other -> areSame(other.parse().arcs(), chosen.parse().arcs()));
    trees.add(0, chosen);
  }

  private static boolean bendsRules(List<Arc> arcs) {
    return arcs.stream()
        .anyMatch(arc -> arc.head() != 0 && (arc.rule() == null || arc.rule().lenient()));
  }

  /** Two trees may become the same. */
  private static List<Tree> withCrossingArcs(List<Tree> trees) {
    List<Tree> different = new ArrayList<>(trees.size());
    for (Tree tree : trees) {
      Parse parse = Lowering.of(tree.lattice(), tree.parse());
      if (different.isEmpty()
          || different.stream().noneMatch(other -> areSame(other.parse().arcs(), parse.arcs()))) {
        different.add(new Tree(tree.lattice(), parse, tree.score()));
      }
    }
    return different;
  }

  private static boolean areSame(List<Arc> one, List<Arc> other) {
    for (int i = 0; i < one.size(); i++) {
      if (one.get(i).head() != other.get(i).head()
          || !one.get(i).label().equals(other.get(i).label())) {
        return false;
      }
    }
    return true;
  }

  /** The trees with their meanings, best first. */
  List<Sentence> sentences() {
    List<Sentence> sentences = new ArrayList<>(trees.size());
    for (Tree tree : trees) {
      sentences.add(engine.sentence(task.segment(), tree.lattice(), tree.parse(), tree.score()));
    }
    return sentences;
  }
}
