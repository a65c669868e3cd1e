package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.internal.ranking.weights.LearningWeights;
import fi.sukkula.internal.ranking.weights.Weights;

/**
 * A first-order conditional random field over one sentence's readings. Gives the probability of
 * each reading, and in training the gradient towards the right ones.
 */
public final class Chain {
  /** A pull smaller than this is not worth a row of weights. */
  private static final float NEGLIGIBLE = 0.01f;

  /** A reading this far behind its word's best, before its neighbours are heard, is dropped. */
  private static final float HOPELESS = 9;

  /** How much it counts that a word's own weights find its reading. */
  private static final float ALONE = 0.2f;

  /** Stands for the weights of a word with one reading, as most have. Never changed. */
  private static final double[] CERTAIN = {1};

  private static final float[] UNRIVALLED = {0};
  private static final float DROPPED = Float.NEGATIVE_INFINITY;

  private final Entry[] words;
  private final ReadingFeatures features;
  private final Keys keys;

  /** By word, then previous reading times this word's readings plus this reading. */
  private final double[][] potentials;

  private final double[][] forward;
  private final double[][] backward;

  public Chain(ReadingFeatures features, Weights weights, Keys keys) {
    this.words = features.words;
    this.features = features;
    this.keys = keys;
    potentials = new double[words.length][];
    forward = new double[words.length][];
    backward = new double[words.length][];
    float[][] scores = scoreReadings(weights);
    float[] pairs = scorePairs(scores, weights);
    for (int at = 0, pair = 0; at < words.length; at++) {
      pair = advance(at, scores, pairs, pair);
    }
    for (int at = words.length - 1; at >= 0; at--) {
      retreat(at);
    }
  }

  /**
   * How far each reading is behind its word's best. The whole sentence's weights are looked up at
   * once, since waiting for memory takes most of the time.
   */
  private float[][] scoreReadings(Weights weights) {
    for (int at = 0; at < words.length; at++) {
      int count = words[at].options.length;
      for (int j = 0; count > 1 && j < count; j++) {
        features.ofContext(at, j, keys);
        keys.keep();
      }
    }
    float[] sums = weights.sumEach(keys);
    keys.release();
    float[][] scores = new float[words.length][];
    for (int at = 0, list = 0; at < words.length; at++) {
      int count = words[at].options.length;
      if (count == 1) {
        scores[at] = UNRIVALLED;
        continue;
      }
      float[] own = new float[count];
      float best = Float.NEGATIVE_INFINITY;
      for (int j = 0; j < count; j++) {
        own[j] = sums[list++] + prior(words[at], j, weights);
        best = own[j] > best ? own[j] : best;
      }
      for (int j = 0; j < count; j++) {
        own[j] = own[j] > best - HOPELESS ? own[j] - best : DROPPED;
      }
      scores[at] = own;
    }
    return scores;
  }

  /** The scores of neighbouring readings, in the order in which {@link #advance} takes them. */
  private float[] scorePairs(float[][] scores, Weights weights) {
    for (int at = 1; at < words.length; at++) {
      float[] before = scores[at - 1];
      float[] own = scores[at];
      for (int j = 0; before.length * own.length > 1 && j < own.length; j++) {
        for (int i = 0; own[j] > DROPPED && i < before.length; i++) {
          if (before[i] > DROPPED) {
            ReadingFeatures.ofPair(words[at - 1].options[i], words[at].options[j], keys);
            keys.keep();
          }
        }
      }
    }
    float[] sums = weights.sumEach(keys);
    keys.release();
    return sums;
  }

  /** Returns the index of the next word's first pair. */
  private int advance(int at, float[][] scores, float[] pairs, int firstPair) {
    float[] own = scores[at];
    float[] before = at == 0 ? UNRIVALLED : scores[at - 1];
    if (own.length == 1 && before.length == 1) {
      potentials[at] = CERTAIN;
      forward[at] = CERTAIN;
      return firstPair;
    }
    double[] previous = at == 0 ? CERTAIN : forward[at - 1];
    double[] potential = new double[before.length * own.length];
    double[] reached = new double[own.length];
    int pair = firstPair;
    for (int j = 0; j < own.length; j++) {
      for (int i = 0; own[j] > DROPPED && i < before.length; i++) {
        if (before[i] > DROPPED) {
          float score = at == 0 ? own[j] : own[j] + pairs[pair++];
          // StrictMath keeps training and parsing the same on every machine.
          potential[i * own.length + j] = score == 0 ? 1 : StrictMath.exp(score);
          reached[j] += previous[i] * potential[i * own.length + j];
        }
      }
    }
    potentials[at] = potential;
    forward[at] = normalise(reached);
    return pair;
  }

  private float prior(Entry word, int reading, Weights weights) {
    if (word.priors != null) {
      return word.priors[reading];
    }
    ReadingFeatures.ofWord(word, reading, keys);
    return weights.sum(keys);
  }

  private void retreat(int at) {
    if (words[at].options.length == 1) {
      backward[at] = CERTAIN;
      return;
    }
    backward[at] = new double[words[at].options.length];
    for (int i = 0; i < backward[at].length; i++) {
      if (at == words.length - 1) {
        backward[at][i] = 1;
        continue;
      }
      double[] next = backward[at + 1];
      for (int j = 0; j < next.length; j++) {
        backward[at][i] += potentials[at + 1][i * next.length + j] * next[j];
      }
    }
    normalise(backward[at]);
  }

  private static double[] normalise(double[] values) {
    double total = Double.MIN_NORMAL;
    for (double value : values) {
      total += value;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= total;
    }
    return values;
  }

  /** The probability of each reading of a word. */
  public double[] probabilities(int at) {
    double[] joint = new double[forward[at].length];
    for (int j = 0; j < joint.length; j++) {
      joint[j] = forward[at][j] * backward[at][j];
    }
    return normalise(joint);
  }

  /** Pulls the weights towards the right reading of each word. */
  public void pullTowards(int[] right, LearningWeights weights) {
    for (int at = 0; at < words.length; at++) {
      double[] probabilities = probabilities(at);
      for (int j = 0; j < probabilities.length; j++) {
        float amount = (j == right[at] ? 1 : 0) - (float) probabilities[j];
        if (Math.abs(amount) > NEGLIGIBLE) {
          ReadingFeatures.ofWord(words[at], j, keys);
          weights.pull(keys, amount);
          features.ofContext(at, j, keys);
          weights.pull(keys, amount);
        }
      }
      pullByWordAlone(words[at], right[at], weights);
      if (at > 0) {
        pullPairs(at, right, weights);
      }
    }
  }

  /** Shortlists are made without the context, so the word's own weights must stand alone too. */
  private void pullByWordAlone(Entry word, int right, LearningWeights weights) {
    double[] shares = new double[word.options.length];
    for (int j = 0; shares.length > 1 && j < shares.length; j++) {
      shares[j] = StrictMath.exp(prior(word, j, weights));
    }
    normalise(shares);
    for (int j = 0; shares.length > 1 && j < shares.length; j++) {
      float amount = ALONE * ((j == right ? 1 : 0) - (float) shares[j]);
      if (Math.abs(amount) > NEGLIGIBLE) {
        ReadingFeatures.ofWord(word, j, keys);
        weights.pull(keys, amount);
      }
    }
  }

  private void pullPairs(int at, int[] right, LearningWeights weights) {
    int width = words[at].options.length;
    double[] joint = potentials[at].clone();
    for (int pair = 0; pair < joint.length; pair++) {
      joint[pair] *= forward[at - 1][pair / width] * backward[at][pair % width];
    }
    normalise(joint);
    for (int pair = 0; pair < joint.length; pair++) {
      float amount = (pair == right[at - 1] * width + right[at] ? 1 : 0) - (float) joint[pair];
      if (Math.abs(amount) > NEGLIGIBLE) {
        ReadingFeatures.ofPair(
            words[at - 1].options[pair / width], words[at].options[pair % width], keys);
        weights.pull(keys, amount);
      }
    }
  }
}
