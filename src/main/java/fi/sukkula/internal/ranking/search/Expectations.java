package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.encoder.Arcs;
import fi.sukkula.internal.ranking.encoder.Curves;
import fi.sukkula.machine.Constituent;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Step.Kind;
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
  private static final float RIVALRY = 0.7f;

  /** What an arc pays for not coming from a strict relation. */
  private static final float LENIENCE = 4;

  /** Added to every probability, as the grammar may lack the arc that the encoder is sure of. */
  private static final float LEAST = 0.005f;

  private static final int KINDS = Kind.values().length;

  private final Arcs arcs;
  private final float[] kinds = new float[KINDS];

  Expectations(Arcs arcs) {
    this.arcs = arcs;
  }

  /** Turns to a tape, and scores what any step of each of these kinds would decide there. */
  void weigh(Tape tape, int ofKinds) {
    Constituent left = tape.left();
    Constituent current = tape.current();
    float complete = arcs.noDependantAfter(current.word(), current.last());
    float paid = left.isEdge() ? 0 : log(stillToCome(left, current));
    if ((ofKinds & (Kind.PUSH.bit() | Kind.POP.bit())) != 0) {
      // Once it looks right, a word takes no more dependants on its left.
      float passing = left.isPhrase() ? log(arcs.headAfter(left.word(), current.last())) - paid : 0;
      set(Kind.PUSH, passing + log(1 - complete));
      set(Kind.POP, passing + log(complete) + log(arcs.headAfter(current.word(), current.last())));
    }
    if ((ofKinds & Kind.ATTACH_LEFT.bit()) != 0) {
      set(Kind.ATTACH_LEFT, arc(left, current, tape) - (left.isPhrase() ? paid : 0));
    }
    if ((ofKinds & Kind.ATTACH_RIGHT.bit()) != 0) {
      set(Kind.ATTACH_RIGHT, arc(current, left, tape) + log(complete) - paid);
    }
  }

  /**
   * The probability of what the left neighbour has already paid to wait for: its head, or a
   * dependant.
   */
  private float stillToCome(Constituent left, Constituent current) {
    return left.isPhrase()
        ? arcs.headAfter(left.word(), current.word() - 1)
        : 1 - arcs.noDependantAfter(left.word(), left.last());
  }

  private void set(Kind kind, float logarithm) {
    kinds[kind.ordinal()] = HEAD * logarithm;
  }

  /** No step of these weighed kinds scores more, since a label only lowers a score. */
  float bound(int ofKinds) {
    float best = Judge.HOPELESS;
    for (int rest = ofKinds; rest != 0; rest &= rest - 1) {
      float score = kinds[Integer.numberOfTrailingZeros(rest)];
      best = score > best ? score : best;
    }
    return best;
  }

  /** Those of the weighed kinds that are no more than the slack behind the best of them. */
  int within(float slack, int ofKinds) {
    float least = bound(ofKinds) - slack;
    int near = 0;
    for (int rest = ofKinds; rest != 0; rest &= rest - 1) {
      near |= kinds[Integer.numberOfTrailingZeros(rest)] >= least ? rest & -rest : 0;
    }
    return near;
  }

  /**
   * Scores each step by its order, and returns the best score. Those of other kinds are hopeless.
   */
  float ofAll(Steps steps, int ofKinds, float[] scores) {
    float best = Judge.HOPELESS;
    for (int i = 0; i < steps.count(); i++) {
      Step step = steps.get(i);
      Link link = step.link();
      float score = kinds[step.kind().ordinal()];
      if ((ofKinds & step.kind().bit()) == 0) {
        score = Judge.HOPELESS;
      } else if (link != null) {
        score += ofLabel(step, link);
      }
      scores[i] = score;
      best = score > best ? score : best;
    }
    return best;
  }

  /** The last arc also decides the root. */
  private float arc(Constituent dependant, Constituent head, Tape tape) {
    boolean isLast = tape.left().first() == 0 && tape.right().isEdge();
    float root = isLast ? log(arcs.head(head.word(), head.word())) : 0;
    return log(arcs.head(dependant.word(), head.word())) + root;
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
