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
import org.jspecify.annotations.Nullable;

/** Scores the steps of one sentence, looking each row of weights up only once for a tape. */
public final class Scorer {
  private static final Step.Kind[] KINDS = Step.Kind.values();

  private final Lattice lattice;
  private final Weights weights;
  private final StepFeatures features;
  private final Keys keys;
  private final Keys arcKeys;
  private final float[] kinds = new float[Weights.LANES];
  private final float[] labels = new float[Universal.DEP.ordinal() + 1];

  /** The groups of labels scored for this tape, as bits. */
  private int scoredGroups;

  private float bestKind;
  private final @Nullable Expectations expectations;

  public Scorer(Lattice lattice, Weights weights, Keys keys, Keys arcKeys) {
    this.lattice = lattice;
    this.weights = weights;
    this.features = new StepFeatures(lattice);
    this.keys = keys;
    this.arcKeys = arcKeys;
    this.expectations = lattice.encoding == null ? null : new Expectations(lattice.encoding.arcs());
  }

  /** Turns to a tape, whose steps have just been found. */
  public void focus(Tape tape, Steps steps) {
    features.focus(tape, steps.get(0));
    features.ofTape(keys);
    weights.sum(keys, 0, kinds, 0);
    scoredGroups = 0;
    bestKind = Float.NEGATIVE_INFINITY;
    for (int kind = 0; kind < kinds.length; kind++) {
      if ((steps.kinds() & 1 << kind) != 0) {
        kinds[kind] += expectations == null ? 0 : expectations.ofKind(KINDS[kind], tape);
        bestKind = kinds[kind] > bestKind ? kinds[kind] : bestKind;
      }
    }
  }

  /** How far the step's kind is behind the best one, by the tape alone. */
  float kindHandicap(Step step) {
    return bestKind - kinds[step.kind().ordinal()];
  }

  public float score(Step step) {
    features.ofMove(step, keys);
    float score = kinds[step.kind().ordinal()] + weights.sum(keys);
    Link link = step.link();
    score += link == null || expectations == null ? 0 : expectations.ofLabel(step, link);
    return link == null || link.rule() == null ? score : score + label(link.universal().ordinal());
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

  float reading(int word, int reading) {
    if (reading == 0) {
      return 0;
    }
    StepFeatures.ofRival(lattice, word, reading, keys);
    return weights.sum(keys)
        + (expectations == null ? 0 : expectations.ofRival(lattice.doubts[word][reading]));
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
