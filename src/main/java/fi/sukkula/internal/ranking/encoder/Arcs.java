package fi.sukkula.internal.ranking.encoder;

import fi.sukkula.machine.Link;
import fi.sukkula.machine.Universal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How likely each arc of a sentence is. Words count from 0, and a root is its own head. For one
 * thread.
 */
public final class Arcs {
  /** No head is sought further away, which keeps the time linear. */
  private static final int REACH = 100;

  /** What a label gets of the probability of another with the same universal part. */
  private static final float OTHER_SUBTYPE = 0.3f;

  /** Stands for the probability of a label that is a grammar's own. */
  private static final float UNKNOWN_LABEL = 0.1f;

  /** How many steps up a crossing arc is lifted at most. */
  private static final int HIGHEST_LIFT = 3;

  private final Network network;
  private final int[][] roles;
  private final @Nullable Amendments amendments;
  private final float[][] heads;
  private final int[] likeliest;
  private final float[] certainties;

  private final Inputs inputs;
  private final int[] querySums;
  private final int[] labelSums;
  private final int[] query;

  /** For each word, the last head whose labels were asked for, and their odds against the best. */
  private final int[] labelledHeads;

  private final float[][] labels;

  Arcs(Network network, int[][] roles, @Nullable Amendments amendments) {
    this.amendments = amendments;
    this.network = network;
    this.roles = roles;
    int width = network.pairWidth();
    inputs = new Inputs(width);
    querySums = network.queries.newSums();
    labelSums = network.label.newSums();
    query = new int[width];
    labelledHeads = new int[roles.length];
    labels = new float[roles.length][];
    heads = new float[roles.length][];
    likeliest = new int[roles.length];
    certainties = new float[roles.length];
    int[][] regents = new int[roles.length][];
    for (int word = 0; word < roles.length; word++) {
      regents[word] = regent(word);
    }
    for (int word = 0; word < roles.length; word++) {
      heads[word] = weigh(word, regents);
      int best = Curves.indexOfMax(heads[word]);
      likeliest[word] = firstHead(word) + best;
      certainties[word] = heads[word][best];
    }
    for (int word = 0; word < roles.length; word++) {
      lift(word);
    }
  }

  /**
   * The search builds no crossing arc, and would be led astray by waiting for one. In <i>Mitä
   * haluat syödä</i> the probability of <i>syödä</i> therefore goes to its own head, which stands
   * between.
   */
  private void lift(int word) {
    int head = likeliest[word];
    int lifted = head;
    int ancestor = head;
    for (int step = 0; step < HIGHEST_LIFT; step++) {
      ancestor = likeliest[ancestor];
      if (ancestor > Math.min(word, head) && ancestor < Math.max(word, head)) {
        lifted = ancestor;
      }
    }

    if (lifted != head) {
      heads[word][head - firstHead(word)] = 0;
      heads[word][lifted - firstHead(word)] += certainties[word];
    }
  }

  /** The few values of a head that are not zero, as the cells of {@link Inputs}. */
  private int[] regent(int word) {
    return Arrays.copyOf(inputs.cells, role(word, 1).count);
  }

  /** The word as a dependant (0) or a head (1). */
  private Inputs role(int word, int which) {
    return network.roles.rectify(roles[word], which * query.length, query.length, inputs);
  }

  private float[] weigh(int word, int[][] regents) {
    Matrix queries = network.queries;
    int[] sums = queries.apply(role(word, 0), querySums);
    queries.scale(sums, query);
    int farthest = (queries.outputs() - query.length) / 2;
    int first = firstHead(word);
    float[] scores = new float[Math.min(regents.length, word + REACH + 1) - first];
    for (int i = 0; i < scores.length; i++) {
      int offset = Math.max(-farthest, Math.min(farthest, first + i - word));
      scores[i] =
          queries.value(sums, query.length + farthest + offset)
              + (offset == 0 ? 0 : dot(query, regents[first + i]));
    }
    for (int i = 0; amendments != null && i < scores.length; i++) {
      scores[i] += amendments.ofArc(word, first + i, 0);
    }
    Curves.softmax(scores);
    return scores;
  }

  private static float dot(int[] query, int[] regent) {
    long sum = 0;
    for (int cell : regent) {
      sum += query[Inputs.place(cell)] * (long) Inputs.value(cell);
    }
    return sum * (1f / Matrix.STEPS / Matrix.STEPS / (1 << Matrix.FRACTION_BITS));
  }

  private static int firstHead(int word) {
    return Math.max(0, word - REACH);
  }

  /** The probability that the word has this head in a tree without crossing arcs. */
  public float head(int word, int head) {
    int index = head - firstHead(word);
    return index < 0 || index >= heads[word].length ? 0 : heads[word][index];
  }

  /** The word itself, if it is likeliest to be the root. */
  public int likeliestHead(int word) {
    return likeliest[word];
  }

  /** The probability of that head. */
  public float certainty(int word) {
    return certainties[word];
  }

  /** The probability that the word's head comes after a place. */
  public float headAfter(int word, int place) {
    float[] shares = heads[word];
    float sum = 0;
    for (int i = Math.max(0, place + 1 - firstHead(word)); i < shares.length; i++) {
      sum += shares[i];
    }
    return sum;
  }

  /** The probability that no word after a place has this head. */
  public float noDependantAfter(int head, int place) {
    float product = 1;
    for (int word = place + 1, end = Math.min(heads.length, head + REACH + 1); word < end; word++) {
      product *= 1 - heads[word][head - firstHead(word)];
    }
    return product;
  }

  /** The probability of the link's label, if the word has this head. */
  public float label(int word, int head, Link link) {
    float total = 0;
    for (float score : labels(word, head)) {
      total += Curves.exp(score);
    }
    return labelOdds(word, head, link) / total;
  }

  /** The same, over the probability of the likeliest label. */
  public float labelOdds(int word, int head, Link link) {
    if (link.universal() == Universal.OTHER) {
      return UNKNOWN_LABEL;
    }
    float[] scores = labels(word, head);
    float odds = 0;
    for (int i : network.subtypes[link.universal().ordinal()]) {
      odds += Curves.exp(scores[i]) * (network.labelKeys[i] == link.labelKey() ? 1 : OTHER_SUBTYPE);
    }
    return odds;
  }

  /** Natural logarithms. */
  float[] labels(int word, int head) {
    if (labels[word] == null || labelledHeads[word] != head) {
      network.roles.rectify(
          network.sides[head > word ? 1 : 0], roles[word], roles[head], 2 * query.length, inputs);
      float[] scores = labels[word] == null ? new float[network.label.outputs()] : labels[word];
      network.label.values(network.label.apply(inputs, labelSums), scores);
      for (int i = 0; amendments != null && i < network.labelKeys.length; i++) {
        scores[i] += amendments.ofArc(word, head, network.labelKeys[i]);
      }
      float best = Curves.max(scores);
      for (int i = 0; i < scores.length; i++) {
        scores[i] -= best;
      }
      labels[word] = scores;
      labelledHeads[word] = head;
    }
    return labels[word];
  }
}
