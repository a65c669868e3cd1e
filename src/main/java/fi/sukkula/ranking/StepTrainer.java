package fi.sukkula.ranking;

import fi.sukkula.machine.Program;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import java.util.List;

/**
 * Learns the weights that choose among steps, a sentence at a time. The right derivation is the one
 * with the most gold arcs and then the best score. Where the beam's best, credited for its errors,
 * is furthest ahead of it, the weights are pulled from the one towards the other.
 */
final class StepTrainer {
  private static final int WIDTH = Integer.getInteger("w", 8);
  private static final int ORACLE_WIDTH = 4;
  private static final float RATE = Float.parseFloat(System.getProperty("r", "0.1"));
  private static final float DAMPING = Float.parseFloat(System.getProperty("d", "4"));
  private static final double MARGIN = Double.parseDouble(System.getProperty("m", "2"));
  private static final int ROWS = Integer.getInteger("rows", 600_000);

  private final LearningWeights weights = new LearningWeights(RATE, DAMPING);
  private final Steps steps;
  private final Keys keys = new Keys();
  private final Keys arcKeys = new Keys();

  StepTrainer(Program program) {
    this.steps = Steps.distinct(program, link -> true);
  }

  void learn(Lattice lattice, Target target) {
    Scorer scorer = new Scorer(lattice, weights, keys, arcKeys);
    List<Hypothesis> right =
        new Beam(lattice, steps, scorer, Beam.Settings.towards(target, ORACLE_WIDTH))
            .finish()
            .get(0)
            .history();
    Beam beam =
        new Beam(
            lattice,
            steps,
            scorer,
            new Beam.Settings(WIDTH, Double.POSITIVE_INFINITY, false, target, MARGIN));
    if (SOFT > 0) {
      soft(scorer, beam, right);
      return;
    }
    Hypothesis worst = null;
    double largest = 0;
    int time = 0;
    do {
      Hypothesis best = beam.hypotheses().get(0);
      Hypothesis gold = right.get(time++);
      double violation = best.score() - gold.score() + MARGIN * (best.loss() - gold.loss());
      if (best.loss() > gold.loss() && violation > largest) {
        worst = best;
        largest = violation;
      }
    } while (beam.advance());
    if (worst != null) {
      update(scorer, right, worst.history());
    }
    weights.step();
  }

  private static final double SOFT = Double.parseDouble(System.getProperty("soft", "0"));
  private static final boolean LAST = Boolean.getBoolean("last");

  private void soft(Scorer scorer, Beam beam, List<Hypothesis> right) {
    List<Hypothesis> worst = null;
    double largest = -1e9;
    int time = 0;
    int at = 0;
    do {
      Hypothesis gold = right.get(time);
      for (Hypothesis best : beam.hypotheses()) {
        double violation = best.score() - gold.score() + MARGIN * (best.loss() - gold.loss());
        if (best.loss() > gold.loss() && (violation > largest || (LAST && violation > -3))) {
          worst = beam.hypotheses();
          largest = violation;
          at = time;
        }
      }
      time++;
    } while (beam.advance());
    if (worst != null) {
      Hypothesis gold = right.get(at);
      double[] p = new double[worst.size()];
      double top = Math.max(0, largest);
      double z = StrictMath.exp(-top * SOFT);
      for (int i = 0; i < p.length; i++) {
        Hypothesis h = worst.get(i);
        p[i] =
            h.loss() > gold.loss()
                ? StrictMath.exp(
                    SOFT * (h.score() - gold.score() + MARGIN * (h.loss() - gold.loss()) - top))
                : 0;
        z += p[i];
      }
      java.util.IdentityHashMap<Hypothesis, float[]> amounts = new java.util.IdentityHashMap<>();
      List<Hypothesis> order = new java.util.ArrayList<>();
      for (int i = 0; i < p.length; i++) {
        float share = (float) (p[i] / z);
        if (share < 0.02) continue;
        List<Hypothesis> wrong = worst.get(i).history();
        int shared = 0;
        while (shared < wrong.size() && isSame(right.get(shared), wrong.get(shared))) shared++;
        for (int t = shared; t < wrong.size(); t++) {
          amounts
                  .computeIfAbsent(
                      right.get(t),
                      h -> {
                        order.add(h);
                        return new float[1];
                      })[0] +=
              share;
          amounts
                  .computeIfAbsent(
                      wrong.get(t),
                      h -> {
                        order.add(h);
                        return new float[1];
                      })[0] -=
              share;
        }
      }
      for (Hypothesis h : order) scorer.pull(h, weights, amounts.get(h)[0]);
    }
    weights.step();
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
    return weights.pack(ROWS);
  }
}
