package fi.sukkula.internal.ranking.training;

import fi.sukkula.internal.ranking.search.Beam;
import fi.sukkula.internal.ranking.search.Hypothesis;
import fi.sukkula.internal.ranking.search.Scorer;
import fi.sukkula.internal.ranking.search.Target;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.internal.ranking.weights.LearningWeights;
import fi.sukkula.internal.ranking.weights.PackedWeights;
import fi.sukkula.machine.Program;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Learns the weights that choose among steps, a sentence at a time. The right derivation is the one
 * with the most gold arcs and then the best score. Each of its steps is taught on its own; then,
 * where a worse hypothesis in the beam is furthest ahead of it, the weights are pulled from the one
 * towards the other.
 */
final class StepTrainer {
  private static final int WIDTH = 6;
  private static final float RATE = 0.12f;
  private static final float DAMPING = 15;
  private static final double MARGIN = 3;

  /** Turns a difference of scores into one of log-probabilities. */
  private static final float SHARPNESS = 0.25f;

  /** A pull smaller than this is not worth a row of weights. */
  private static final float NEGLIGIBLE = 0.03f;

  private static final int ROWS = 1 << 19;
  private static final float LEAST_WEIGHT = 0.02f;

  private final LearningWeights weights;
  private final Steps steps;
  private final Keys keys = new Keys();
  private final Keys arcKeys = new Keys();

  StepTrainer(Program program, @Nullable PackedWeights start) {
    this.weights =
        start == null
            ? new LearningWeights(ROWS, RATE, DAMPING)
            : new LearningWeights(start, RATE, DAMPING);
    this.steps = Steps.distinct(program, false);
  }

  void learn(Lattice lattice, Target target) {
    Scorer scorer = new Scorer(lattice, weights, keys, arcKeys);
    List<Hypothesis> right =
        new Beam(lattice, steps, scorer, Beam.Settings.towards(target, WIDTH))
            .finish()
            .get(0)
            .history();
    teachEachStep(scorer, target, right);
    Beam beam =
        new Beam(
            lattice,
            steps,
            scorer,
            new Beam.Settings(WIDTH, Double.POSITIVE_INFINITY, false, target, 0, false));
    Hypothesis worst = null;
    double largest = 0;
    int time = 0;
    do {
      Hypothesis gold = right.get(time++);
      for (Hypothesis rival : beam.hypotheses()) {
        double violation = rival.score() - gold.score() + MARGIN * (rival.loss() - gold.loss());
        if (rival.loss() > gold.loss() && violation > largest) {
          worst = rival;
          largest = violation;
        }
      }
    } while (beam.advance());
    if (worst != null) {
      update(scorer, right, worst.history());
    }
    weights.step();
  }

  /** Makes each right step likelier than the wrong ones beside it, as a greedy parser needs. */
  private void teachEachStep(Scorer scorer, Target target, List<Hypothesis> right) {
    for (int time = 1; time < right.size(); time++) {
      Tape tape = right.get(time - 1).tape();
      Step gold = Objects.requireNonNull(right.get(time).step());
      List<Step> licensed = steps.of(tape);
      scorer.focus(tape, steps, Float.POSITIVE_INFINITY);
      float goldScore = scorer.score(gold);
      double[] shares = new double[licensed.size()];
      double total = 1;
      for (int i = 0; i < shares.length; i++) {
        if (target.loss(licensed.get(i)) > target.loss(gold)) {
          shares[i] =
              StrictMath.exp(Math.min(SHARPNESS * (scorer.score(licensed.get(i)) - goldScore), 30));
          total += shares[i];
        }
      }
      float pulled = 0;
      for (int i = 0; i < shares.length; i++) {
        float share = (float) (shares[i] / total);
        if (share > NEGLIGIBLE) {
          scorer.pull(licensed.get(i), weights, -share);
          pulled += share;
        }
      }
      if (pulled > 0) {
        scorer.pull(gold, weights, pulled);
      }
    }
  }

  private void update(Scorer scorer, List<Hypothesis> right, List<Hypothesis> wrong) {
    int shared = 0;
    while (shared < wrong.size() && isSame(right.get(shared), wrong.get(shared))) {
      shared++;
    }
    for (int time = shared; time < wrong.size(); time++) {
      scorer.pull(right.get(time), weights, 1);
      scorer.pull(wrong.get(time), weights, -1);
    }
  }

  private static boolean isSame(Hypothesis one, Hypothesis other) {
    Step step = one.step();
    Step otherStep = other.step();
    return one.tape().current().reading() == other.tape().current().reading()
        && (step == null || otherStep == null || step.order() == otherStep.order());
  }

  PackedWeights result() {
    return weights.pack(LEAST_WEIGHT);
  }
}
