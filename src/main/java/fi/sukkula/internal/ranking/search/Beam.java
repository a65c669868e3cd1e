package fi.sukkula.internal.ranking.search;

import fi.sukkula.internal.ranking.tagging.Lattice;
import fi.sukkula.machine.Lexeme;
import fi.sukkula.machine.Step;
import fi.sukkula.machine.Steps;
import fi.sukkula.machine.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Beam search over the steps that a grammar licenses. Of hypotheses whose tapes the grammar cannot
 * tell apart only the best goes on, which keeps a narrow beam varied.
 */
public final class Beam {
  /** A loss that no score can make up for. */
  private static final double DECISIVE = -1e5;

  /**
   * How to search.
   *
   * @param width how many hypotheses go on
   * @param reach how far behind the best one may be
   * @param keepsTrees whether hypotheses with different arcs are always kept apart
   * @param target the tree that losses are counted against, if any
   * @param lossWeight what a unit of loss adds to the rank; if negative, only steps that keep to
   *     the target's structure are taken
   * @param strict whether only strict relations attach, so that there may be no parse
   */
  public record Settings(
      int width,
      double reach,
      boolean keepsTrees,
      @Nullable Target target,
      double lossWeight,
      boolean strict) {
    /** Finds the derivation with the least loss, and the best score among those. */
    public static Settings towards(Target target, int width) {
      return new Settings(width, Double.POSITIVE_INFINITY, false, target, DECISIVE, false);
    }
  }

  private final Lattice lattice;
  private final Steps steps;
  private final @Nullable Judge judge;
  private final Settings settings;
  private final Tape start;
  private final long[] signatures;
  private Offer[] offers = new Offer[32];
  private double[] ranks = new double[32];
  private int offered;
  private double bestRank;
  private List<Hypothesis> current;
  private int stepsLeft;

  /** Without a judge, all steps score alike. */
  public Beam(Lattice lattice, Steps steps, @Nullable Judge judge, Settings settings) {
    this.lattice = lattice;
    this.steps = steps;
    this.judge = judge;
    this.settings = settings;
    this.signatures = new long[settings.width()];
    this.start = Tape.of(lattice.lexemes().toArray(new Lexeme[0]));
    this.stepsLeft = 2 * lattice.size() - 2;
    bestRank = Double.NEGATIVE_INFINITY;
    offerReadings(null, null, null, 0, 0, 0);
    current = select();
  }

  /** The hypotheses so far, best first. */
  public List<Hypothesis> hypotheses() {
    return current;
  }

  /** Takes one step, unless the parses are complete. */
  public boolean advance() {
    if (stepsLeft == 0) {
      return false;
    }
    stepsLeft--;
    for (int i = 0, size = current.size(); i < size; i++) {
      Hypothesis from = current.get(i);
      expand(from, (float) (settings.reach() - (current.get(0).score() - from.score())));
    }
    current = select();
    return true;
  }

  /** The complete parses, best first. */
  public List<Hypothesis> finish() {
    while (stepsLeft > 0 && !current.isEmpty()) {
      advance();
    }
    return current;
  }

  private void expand(Hypothesis from, float slack) {
    Target target = settings.target();
    int licensed = steps.find(from.tape());
    Step first = steps.get(0);
    if (judge != null) {
      judge.focus(from.tape(), steps, slack);
    }
    for (int i = 0; i < licensed; i++) {
      Step step = steps.get(i);
      if (target != null && settings.lossWeight() < 0 && !target.admits(step)) {
        continue;
      }
      if (settings.strict() && step.link() != null && !step.link().isStrict()) {
        continue;
      }
      float score = from.score() + (judge == null ? 0 : judge.score(step));
      if (score == Judge.HOPELESS) {
        continue;
      }
      float loss = from.loss() + (target == null ? 0 : target.loss(step));
      if (step.link() == null) {
        offerReadings(from, step, first, from.tape().right().word(), score, loss);
      } else {
        offer(from, step, first, 0, score, loss);
      }
    }
  }

  private void offerReadings(
      @Nullable Hypothesis from,
      @Nullable Step step,
      @Nullable Step first,
      int word,
      float score,
      float loss) {
    Target target = settings.target();
    for (int reading = 0; reading < lattice.options[word].length; reading++) {
      float readingScore = judge == null ? 0 : judge.reading(word, reading);
      float readingLoss = target == null ? 0 : target.costs.ofReading(word, reading);
      offer(from, step, first, reading, score + readingScore, loss + readingLoss);
    }
  }

  private void offer(
      @Nullable Hypothesis from,
      @Nullable Step step,
      @Nullable Step first,
      int reading,
      float score,
      float loss) {
    double rank = score + settings.lossWeight() * loss;
    if (rank < bestRank - settings.reach() || (rank < bestRank && settings.width() == 1)) {
      return;
    }
    bestRank = rank > bestRank ? rank : bestRank;
    if (offered == ranks.length) {
      ranks = Arrays.copyOf(ranks, 2 * offered);
      offers = Arrays.copyOf(offers, 2 * offered);
    }
    ranks[offered] = rank;
    offers[offered++] = new Offer(from, step, first, reading, score, loss);
  }

  /** Takes up the best offers; among equals the earlier, which is the earlier in rule order. */
  private List<Hypothesis> select() {
    dropOffersOutOfReach();
    List<Hypothesis> chosen = new ArrayList<>(settings.width());
    int taken = 0;
    for (int left = offered; left > 0 && taken < settings.width(); left--) {
      int best = bestOffer();
      ranks[best] = Double.NEGATIVE_INFINITY;
      Hypothesis hypothesis = offers[best].takeUp(lattice, start);
      if (settings.width() == 1 || isNew(signature(hypothesis), taken)) {
        chosen.add(hypothesis);
        taken++;
      }
    }
    offered = 0;
    bestRank = Double.NEGATIVE_INFINITY;
    return chosen;
  }

  private void dropOffersOutOfReach() {
    double lowest = bestRank - settings.reach();
    int kept = 0;
    for (int i = 0; i < offered; i++) {
      if (ranks[i] >= lowest) {
        ranks[kept] = ranks[i];
        offers[kept++] = offers[i];
      }
    }
    offered = kept;
  }

  private int bestOffer() {
    double[] all = ranks;
    int best = 0;
    double highest = all[0];
    for (int i = 1, end = offered; i < end; i++) {
      if (all[i] > highest) {
        highest = all[i];
        best = i;
      }
    }
    return best;
  }

  private long signature(Hypothesis hypothesis) {
    if (!settings.keepsTrees()) {
      return hypothesis.tape().signature();
    }
    return hypothesis.arcs() + (stepsLeft == 0 ? 0 : hypothesis.tape().signature());
  }

  private boolean isNew(long signature, int count) {
    for (int i = 0; i < count; i++) {
      if (signatures[i] == signature) {
        return false;
      }
    }
    signatures[count] = signature;
    return true;
  }
}
