package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.internal.ranking.weights.LearningWeights;
import fi.sukkula.internal.ranking.weights.Weights;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import fi.sukkula.machine.Universal;
import java.util.Arrays;

/** Judges by the linear weights, looking each row up only once for a tape. */
public final class Scorer implements Judge {

  private final Lattice lattice;
  private final Weights weights;
  private final StepFeatures features;
  private final Keys keys;
  private final Keys arcKeys;
  private final float[] kinds = new float[Weights.LANES];
  private final float[] labels = new float[Universal.DEP.ordinal() + 1];

  /** The groups of labels scored for this tape, as bits. */
  private int scoredGroups;

  /** A kind of step that scores less by the tape alone is not worth scoring in full. */
  private float leastKind;

  public Scorer(Lattice lattice, Weights weights, Keys keys, Keys arcKeys) {
    this.lattice = lattice;
    this.weights = weights;
    this.features = new StepFeatures(lattice);
    this.keys = keys;
    this.arcKeys = arcKeys;
  }

  @Override
  public void focus(Tape tape, Steps steps, float slack) {
    turnTo(tape, steps, true);
    float bestKind = HOPELESS;
    for (int kind = 0; kind < kinds.length; kind++) {
      if ((steps.kinds() & 1 << kind) != 0) {
        bestKind = kinds[kind] > bestKind ? kinds[kind] : bestKind;
      }
    }
    leastKind = bestKind - slack;
  }

  /** Unless asked to weigh the kinds of step, it leaves them equal. */
  void turnTo(Tape tape, Steps steps, boolean ofKinds) {
    features.focus(tape, steps.get(0));
    scoredGroups = 0;
    if (ofKinds) {
      features.ofTape(keys);
      weights.sum(keys, 0, kinds, 0);
    } else {
      Arrays.fill(kinds, 0);
    }
  }

  @Override
  public float score(Step step) {
    return kinds[step.kind().ordinal()] < leastKind ? HOPELESS : score(step, true);
  }

  float score(Step step, boolean withLabel) {
    features.ofMove(step, keys);
    float score = kinds[step.kind().ordinal()] + weights.sum(keys);
    Link link = step.link();
    return link == null || link.rule() == null || !withLabel
        ? score
        : score + label(link.universal().ordinal());
  }

  private float label(int label) {
    int group = label / Weights.LANES;
    if (scoredGroups == 0) {
      features.ofArc(arcKeys);
    }
    if ((scoredGroups & 1 << group) == 0) {
      scoredGroups |= 1 << group;
      weights.sum(arcKeys, group, labels, group * Weights.LANES);
    }
    return labels[label];
  }

  @Override
  public float reading(int word, int reading) {
    if (reading == 0) {
      return 0;
    }
    StepFeatures.ofRival(lattice, word, reading, keys);
    return weights.sum(keys);
  }

  /** Pulls on the weights of all that went into the last step of a hypothesis. */
  public void pull(Hypothesis hypothesis, LearningWeights learner, float amount) {
    Hypothesis previous = hypothesis.previous();
    Step step = hypothesis.step();
    Step first = hypothesis.firstStep();
    if (previous != null && step != null && first != null) {
      features.focus(previous.tape(), first);
      pull(step, learner, amount);
    }
    int reading = hypothesis.tape().current().reading();
    if (reading > 0 && (step == null || step.link() == null)) {
      StepFeatures.ofRival(lattice, hypothesis.tape().current().word(), reading, keys);
      learner.pull(keys, amount);
    }
  }

  /** The same for a step of the tape in focus. */
  public void pull(Step step, LearningWeights learner, float amount) {
    features.ofTape(keys);
    learner.pull(keys, step.kind().ordinal(), amount);
    features.ofMove(step, keys);
    learner.pull(keys, amount);
    Link link = step.link();
    if (link != null && link.rule() != null) {
      features.ofArc(keys);
      learner.pull(keys, link.universal().ordinal(), amount);
    }
  }
}
