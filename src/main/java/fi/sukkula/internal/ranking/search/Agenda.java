package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.machine.Lexeme;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import java.util.Arrays;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a {@link Beam} would, for a judge under which a step can only lose. It follows the
 * best hypothesis alone, and goes back to a rival only when the leader has lost more than the rival
 * was behind. Most rivals are therefore never looked at. Nor is the grammar asked for a kind of
 * step until one may be needed.
 */
final class Agenda {
  /**
   * An offer that makes so many steps.
   *
   * @param unsought if not 0, the offer only bounds the steps of these kinds, which are yet to be
   *     found
   */
  private record Item(Offer offer, int unsought, int depth, float priority)
      implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      return priority > other.priority ? -1 : priority < other.priority ? 1 : 0;
    }
  }

  private final Lattice lattice;
  private final Steps steps;
  private final Panel judge;

  private final int width;
  private final float reach;
  private final float allowance;
  private final Tape start;
  private final PriorityQueue<Item> items = new PriorityQueue<>(64);

  // By depth: the hypotheses that have gone on, and the best score that has been offered.
  private final long[] signatures;
  private final int[] taken;
  private final float[] best;

  Agenda(Lattice lattice, Steps steps, Panel judge, int width, Patience patience) {
    this.lattice = lattice;
    this.steps = steps;
    this.judge = judge;

    this.width = width;
    this.reach = patience.reach(width);
    this.allowance = patience.allowance;
    this.start = Tape.of(lattice.lexemes().toArray(new Lexeme[0]));
    int depths = 2 * lattice.size() - 1;
    signatures = new long[depths * width];
    taken = new int[depths];
    best = new float[depths];
    Arrays.fill(best, Judge.HOPELESS);
  }

  /** The best complete parse. */
  Hypothesis finish() {
    offerReadings(null, null, 0, 0, 0);
    while (true) {
      Item item = items.remove();
      int depth = item.depth();
      if (taken[depth] == width || item.offer().score() < best[depth] - reach) {
        continue;
      }
      if (item.unsought() != 0) {
        expand(Objects.requireNonNull(item.offer().from()), item.unsought(), depth);
        continue;
      }
      Hypothesis hypothesis = item.offer().takeUp(lattice, start);
      if (depth == taken.length - 1) {
        return hypothesis;
      }
      if (isNew(hypothesis.tape().signature(), depth)) {
        expand(hypothesis, Steps.possibleKinds(hypothesis.tape()), depth + 1);
      }
    }
  }

  private boolean isNew(long signature, int depth) {
    int first = depth * width;
    for (int i = first; i < first + taken[depth]; i++) {
      if (signatures[i] == signature) {
        return false;
      }
    }
    signatures[first + taken[depth]++] = signature;
    return true;
  }

  /** Asks the grammar for the likeliest of these kinds of step. The others wait on the agenda. */
  private void expand(Hypothesis from, int kinds, int depth) {
    judge.expectations.weigh(from.tape(), kinds);
    int sought = judge.expectations.within(judge.close, kinds);
    int licensed = steps.find(from.tape(), sought);
    judge.hear(from.tape(), steps, sought);
    for (int i = 0; i < licensed; i++) {
      Step step = steps.get(i);
      float score = from.score() + judge.score(step);
      if (step.link() == null) {
        offerReadings(from, step, from.tape().right().word(), score, depth);
      } else {
        offer(from, step, 0, score, depth);
      }
    }
    float bound = from.score() + judge.expectations.bound(kinds & ~sought);
    if (bound > best[depth] - reach) {
      add(new Offer(from, null, null, 0, bound, 0), kinds & ~sought, depth);
    }
  }

  private void offerReadings(
      @Nullable Hypothesis from, @Nullable Step step, int word, float score, int depth) {
    for (int reading = 0; reading < lattice.options[word].length; reading++) {
      offer(from, step, reading, score + judge.reading(word, reading), depth);
    }
  }

  private void offer(
      @Nullable Hypothesis from, @Nullable Step step, int reading, float score, int depth) {
    if (score > best[depth] - reach && taken[depth] < width) {
      best[depth] = score > best[depth] ? score : best[depth];
      add(new Offer(from, step, null, reading, score, 0), 0, depth);
    }
  }

  private void add(Offer offer, int unsought, int depth) {
    items.add(new Item(offer, unsought, depth, offer.score() + allowance * depth));
  }
}
