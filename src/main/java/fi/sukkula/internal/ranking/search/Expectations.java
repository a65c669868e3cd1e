package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.encoder.Arcs;
import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Step;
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
  private static final float RIVALRY = 2;

  /**
   * The encoder does not see how an arc is licensed, so it would drown the weights' liking for
   * strict ones.
   */
  private static final float LENIENCE = 2;

  /** The encoder is never surer than this, so the grammar and the weights can overrule it. */
  private static final float LEAST = 0.001f;

  private final Arcs arcs;

  Expectations(Arcs arcs) {
    this.arcs = arcs;
  }

  /** For what any step of this kind decides on the tape. */
  float ofKind(Step.Kind kind, Tape tape) {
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
  float ofLabel(Step step, Link link) {
    int word = step.dependant().word();
    int head = step.actor().word();
    float share = arcs.label(word, head, link) / arcs.likeliestLabel(word, head);
    return LABEL * log(share) - (link.isStrict() ? 0 : LENIENCE);
  }

  /** For a reading that is so much less likely than its word's first. */
  float ofRival(float doubt) {
    return -RIVALRY * doubt;
  }

  private static float log(float probability) {
    return (float) StrictMath.log(LEAST + probability);
  }
}
