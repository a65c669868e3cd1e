package fi.sukkula.internal.ranking.encoder;

import com.google.common.primitives.Floats;
import fi.sukkula.machine.Link;
import fi.sukkula.machine.Universal;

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

  private final Encoder encoder;
  private final Matrix sides;
  private final Matrix label;
  private final float[][] heads;
  private final float[][] labelDependants;
  private final float[][] labelHeads;

  /** For each word, the last head whose labels were asked for, and their probabilities. */
  private final int[] labelledHeads;

  private final float[][] labels;

  Arcs(Encoder encoder, float[][] vectors) {
    this.encoder = encoder;
    sides = encoder.layer("sides");
    label = encoder.layer("label");
    labelDependants = encoder.layer("label_dependant").apply(vectors);
    labelHeads = encoder.layer("label_head").apply(vectors);
    labelledHeads = new int[vectors.length];
    labels = new float[vectors.length][];
    float[][] dependants = rectified(encoder.layer("dependant").apply(vectors));
    float[][] regents = rectified(encoder.layer("head").apply(vectors));
    float[][] queries = encoder.layer("query").apply(dependants);
    float[][] distances = encoder.layer("distance").apply(dependants);
    heads = new float[vectors.length][];
    for (int word = 0; word < heads.length; word++) {
      heads[word] = weigh(word, queries[word], distances[word], regents);
    }
  }

  private static float[][] rectified(float[][] words) {
    for (float[] word : words) {
      Curves.rectify(word);
    }
    return words;
  }

  private static float[] weigh(int word, float[] query, float[] distances, float[][] regents) {
    int first = firstHead(word);
    int farthest = distances.length / 2;
    float[] scores = new float[Math.min(regents.length, word + REACH + 1) - first];
    for (int i = 0; i < scores.length; i++) {
      int offset = Math.max(-farthest, Math.min(farthest, first + i - word));
      scores[i] = distances[farthest + offset] + (offset == 0 ? 0 : dot(query, regents[first + i]));
    }
    Curves.softmax(scores);
    return scores;
  }

  /** Four sums at once, since each must wait for its own last addition. */
  private static float dot(float[] one, float[] other) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int j = 0; j < one.length; j += 4) {
      a += one[j] * other[j];
      b += one[j + 1] * other[j + 1];
      c += one[j + 2] * other[j + 2];
      d += one[j + 3] * other[j + 3];
    }
    return a + b + c + d;
  }

  private static int firstHead(int word) {
    return Math.max(0, word - REACH);
  }

  /** The probability that the word has this head. */
  public float head(int word, int head) {
    int index = head - firstHead(word);
    return index < 0 || index >= heads[word].length ? 0 : heads[word][index];
  }

  /** The word itself, if it is likeliest to be the root. */
  public int likeliestHead(int word) {
    int best = 0;
    for (int i = 1; i < heads[word].length; i++) {
      best = heads[word][i] > heads[word][best] ? i : best;
    }
    return firstHead(word) + best;
  }

  /** The probability that the word's head comes after a place. */
  public float headAfter(int word, int place) {
    float sum = 0;
    for (int i = Math.max(0, place + 1 - firstHead(word)); i < heads[word].length; i++) {
      sum += heads[word][i];
    }
    return sum;
  }

  /** The probability that no word after a place has this head. */
  public float noDependantAfter(int head, int place) {
    float product = 1;
    for (int word = place + 1, end = Math.min(heads.length, head + REACH + 1); word < end; word++) {
      product *= 1 - head(word, head);
    }
    return product;
  }

  /** The probability of the link's label, if the word has this head. */
  public float label(int word, int head, Link link) {
    if (link.universal() == Universal.OTHER) {
      return UNKNOWN_LABEL;
    }
    float[] shares = labels(word, head);
    float share = 0;
    for (int i = 0; i < shares.length; i++) {
      if (encoder.universals[i] == link.universal()) {
        share += encoder.labels.get(i).equals(link.label()) ? shares[i] : OTHER_SUBTYPE * shares[i];
      }
    }
    return share;
  }

  /** The probability of the likeliest label, if the word has this head. */
  public float likeliestLabel(int word, int head) {
    return Floats.max(labels(word, head));
  }

  float[] labels(int word, int head) {
    if (labels[word] == null || labelledHeads[word] != head) {
      float[] pair = sides.row(head > word ? 1 : 0).clone();
      float[] below = labelDependants[word];
      float[] above = labelHeads[head];
      for (int j = 0; j < pair.length; j++) {
        pair[j] += below[j] + above[j];
      }
      Curves.rectify(pair);
      labels[word] = label.apply(pair);
      Curves.softmax(labels[word]);
      labelledHeads[word] = head;
    }
    return labels[word];
  }
}
