package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.encoder.Arcs;
import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;

/**
 * Joins the two judges. The encoder scores every step. It is mostly sure, so the linear weights,
 * which cost more to ask, are heard only on the steps that it finds close. Their favourite among
 * those keeps its score, and the others lose what they are behind it.
 */
final class Panel implements Judge {
  /** How much the linear weights count. */
  private static final float SECOND_OPINION = 0.6f;

  private final Lattice lattice;
  final Expectations expectations;
  private final Scorer weights;
  final float close;
  private float[] scores = new float[32];
  private float[] opinions = new float[32];

  Panel(Lattice lattice, Arcs arcs, Scorer weights, float close) {
    this.lattice = lattice;
    this.expectations = new Expectations(arcs);
    this.weights = weights;
    this.close = close;
  }

  @Override
  public void focus(Tape tape, Steps steps, float slack) {
    expectations.weigh(tape, steps.kinds());
    hear(tape, steps, expectations.within(Math.max(close, slack), steps.kinds()));
  }

  /** Scores the steps of some kinds, which the {@link #expectations} have weighed. */
  void hear(Tape tape, Steps steps, int weighed) {
    int count = steps.count();
    if (scores.length < count) {
      scores = new float[2 * count];
      opinions = new float[2 * count];
    }
    float best = expectations.ofAll(steps, weighed, scores);
    int kinds = 0;
    long labels = 0;
    int contenders = 0;
    for (int i = 0; i < count; i++) {
      if (scores[i] >= best - close) {
        Step step = steps.get(i);
        Link link = step.link();
        kinds |= step.kind().bit();
        labels |= link == null ? 0 : 1L << (link.rule() == null ? 63 : link.universal().ordinal());
        contenders++;
      }
    }
    if (contenders > 1) {
      boolean ofKinds = Integer.bitCount(kinds) > 1;
      consult(tape, steps, best - close, ofKinds, ofKinds || Long.bitCount(labels) > 1);
    }
  }

  /** Weights that would add the same to every contender are not looked up. */
  private void consult(Tape tape, Steps steps, float least, boolean ofKinds, boolean ofLabels) {
    weights.turnTo(tape, steps, ofKinds);
    float favourite = HOPELESS;
    for (int i = 0; i < steps.count(); i++) {
      if (scores[i] >= least) {
        opinions[i] = weights.score(steps.get(i), ofLabels);
        favourite = opinions[i] > favourite ? opinions[i] : favourite;
      }
    }
    for (int i = 0; i < steps.count(); i++) {
      scores[i] += scores[i] >= least ? SECOND_OPINION * (opinions[i] - favourite) : 0;
    }
  }

  @Override
  public float score(Step step) {
    return scores[step.order()];
  }

  @Override
  public float reading(int word, int reading) {
    return reading == 0
        ? 0
        : weights.reading(word, reading) + Expectations.ofRival(lattice.doubts[word][reading]);
  }
}
