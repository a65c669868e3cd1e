package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.encoder.Arcs;
import fi.sukkula.internal.ranking.encoder.Curves;
import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;

/**
 * Scores steps by how likely the encoder finds what they decide. It sees only heads and UD labels,
 * so a relation that no model has met is judged as fairly as any.
 */
final class Expectations {
  // These turn a natural logarithm into the units of the linear weights.
  private static final float HEAD = 3;
  private static final float LABEL = 2;
  private static final float OPENNESS = 2.5f;
  private static final float RIVALRY = 0.7f;

  /** What an arc pays for not coming from a strict relation. */
  private static final float LENIENCE = 4;

  /** Added to every probability, as the grammar may lack the arc that the encoder is sure of. */
  private static final float LEAST = 0.005f;

  private static final Step.Kind[] KINDS = Step.Kind.values();
  private final Arcs arcs;
  private final float[] kinds = new float[KINDS.length];

  Expectations(Arcs arcs) {
    this.arcs = arcs;
  }

  /**
   * Scores each step by its order, and returns the best score. A label only lowers a score, so
   * those of a kind that is more than the slack behind are not worked out.
   */
  float ofAll(Tape tape, Steps steps, float slack, float[] scores) {
    float bestKind = Judge.HOPELESS;
    for (int kind = 0; kind < kinds.length; kind++) {
      if ((steps.kinds() & 1 << kind) != 0) {
        kinds[kind] = ofKind(KINDS[kind], tape);
        bestKind = kinds[kind] > bestKind ? kinds[kind] : bestKind;
      }
    }
    float best = Judge.HOPELESS;
    for (int i = 0; i < steps.count(); i++) {
      Step step = steps.get(i);
      Link link = step.link();
      float score = kinds[step.kind().ordinal()];
      if (score < bestKind - slack) {
        score = Judge.HOPELESS;
      } else if (link != null) {
        score += ofLabel(step, link);
      }
      scores[i] = score;
      best = score > best ? score : best;
    }
    return best;
  }

  /** For what any step of this kind decides on the tape. */
  private float ofKind(Step.Kind kind, Tape tape) {
    Constituent left = tape.left();
    Constituent current = tape.current();
    return switch (kind) {
      case PUSH -> OPENNESS * log(1 - arcs.noDependantAfter(current.word(), current.last()));
      case POP -> headOnRight(current) + closing(current) + passingOver(left, current);
      case ATTACH_LEFT -> arc(left, current, tape) - (left.isPhrase() ? headOnRight(left) : 0);
      case ATTACH_RIGHT ->
          arc(current, left, tape) + closing(current) - (left.isPhrase() ? headOnRight(left) : 0);
    };
  }

  /** Charged when a phrase is left for a later head, and paid back when that head takes it. */
  private float headOnRight(Constituent phrase) {
    return HEAD * log(arcs.headAfter(phrase.word(), phrase.last()));
  }

  private float closing(Constituent phrase) {
    return OPENNESS * log(arcs.noDependantAfter(phrase.word(), phrase.last()));
  }

  private float passingOver(Constituent left, Constituent phrase) {
    return left.isPhrase() ? OPENNESS * log(1 - arcs.head(left.word(), phrase.word())) : 0;
  }

  /** The last arc also decides the root. */
  private float arc(Constituent dependant, Constituent head, Tape tape) {
    boolean isLast = tape.left().first() == 0 && tape.right().isEdge();
    float root = isLast ? log(arcs.head(head.word(), head.word())) : 0;
    return HEAD * (log(arcs.head(dependant.word(), head.word())) + root);
  }

  /** Beside the likeliest label, or else putting an arc off would always look better. */
  private float ofLabel(Step step, Link link) {
    float odds = arcs.labelOdds(step.dependant().word(), step.actor().word(), link);
    return LABEL * log(odds) - (link.isStrict() ? 0 : LENIENCE);
  }

  /** For a reading that is so much less likely than its word's first. */
  static float ofRival(float doubt) {
    return -RIVALRY * doubt;
  }

  private static float log(float probability) {
    return Curves.log(LEAST + probability);
  }
}
