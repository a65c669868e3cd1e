package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.ranking.encoder.Curves;
import fi.sukkula.internal.ranking.encoder.Encoding;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.internal.ranking.weights.Weights;
import fi.sukkula.machine.Program;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The vote on one sentence's readings. The encoder, if there is one, and each word's own weights
 * vote first. The weights of the context cost more, and choose among the readings that are left.
 */
final class Ballot {
  static final float[] CERTAIN = {0};

  // How much each vote counts.
  private static final float ENCODER = 0.6f;
  private static final float PRIOR = 0.5f;
  private static final float CONTEXT = 0.5f;

  // How far behind the best one a reading may be and still go on to the next stage.
  private static final float WORTH_CONTEXT = 2.8f;
  private static final float WORTH_SYNTAX = 2.8f;

  private static final int MOST_OPEN = 3;
  private static final float LEAST_SHARE = 1e-5f;

  private final Entry[] words;
  private final @Nullable Encoding encoding;

  /** Natural logarithms, by word and reading; {@link #CERTAIN} for a word with one. */
  private final float[][] votes;

  Ballot(Entry[] shortlists, @Nullable Encoding encoding) {
    this.words = shortlists.clone();
    this.encoding = encoding;
    this.votes = new float[words.length][];
    for (int at = 0; at < words.length; at++) {
      votes[at] = CERTAIN;
      if (encoding != null && words[at].options.length > 1) {
        hearEncoder(encoding, at);
      }
    }
  }

  private void hearEncoder(Encoding scores, int at) {
    Entry word = words[at];
    float[] priors = Objects.requireNonNull(word.priors).clone();
    float[] own = new float[priors.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = ENCODER * scores.tag(at, word.options[i].tag.values) + PRIOR * priors[i];
      own[i] +=
          scores.amendments == null
              ? 0
              : scores.amendments.ofReading(at, word.options[i].identity());
    }
    float least = own[Curves.indexOfMax(own)] - WORTH_CONTEXT;
    Option[] options = word.options.clone();
    int count = 0;
    for (int i = 0; i < own.length; i++) {
      if (own[i] >= least) {
        options[count] = options[i];
        priors[count] = priors[i];
        own[count++] = own[i];
      }
    }
    if (count < own.length) {
      words[at] = new Entry(word, Arrays.copyOf(options, count), priors);
    }
    votes[at] = count == 1 ? CERTAIN : Arrays.copyOf(own, count);
  }

  /** Their vote takes the place of that of each word's own weights, which it includes. */
  void hearContext(Weights weights) {
    Chain chain = new Chain(new ReadingFeatures(words, null), weights, new Keys());
    for (int at = 0; at < words.length; at++) {
      if (words[at].options.length == 1) {
        continue;
      }
      double[] shares = chain.probabilities(at);
      float[] priors = Objects.requireNonNull(words[at].priors);
      float[] own = encoding == null ? new float[shares.length] : votes[at];
      for (int i = 0; i < own.length; i++) {
        float vote = Curves.log((float) shares[i] + LEAST_SHARE);
        own[i] += encoding == null ? vote : CONTEXT * vote - PRIOR * priors[i];
      }
      votes[at] = own;
    }
  }

  Lattice result(Program program) {
    Lattice lattice =
        new Lattice(program, new Option[words.length][], new float[words.length][], encoding);
    for (int at = 0; at < words.length; at++) {
      lattice.options[at] = words[at].options;
      lattice.doubts[at] = CERTAIN;
      if (words[at].options.length > 1) {
        select(lattice, at);
      }
    }
    return lattice;
  }

  /** Keeps the likeliest readings, but of those that syntax cannot tell apart only the first. */
  private void select(Lattice lattice, int at) {
    Option[] all = words[at].options;
    float[] own = votes[at];
    Option[] kept = new Option[MOST_OPEN];
    float[] doubts = new float[MOST_OPEN];
    int best = Curves.indexOfMax(own);
    float first = own[best];
    int count = 0;
    for (; count < MOST_OPEN && first - own[best] < WORTH_SYNTAX; best = Curves.indexOfMax(own)) {
      doubts[count] = first - own[best];
      kept[count++] = all[best];
      for (int j = 0; j < all.length; j++) {
        own[j] = all[j].tag.fine == all[best].tag.fine ? Float.NEGATIVE_INFINITY : own[j];
      }
    }
    lattice.options[at] = count == 1 ? new Option[] {kept[0]} : Arrays.copyOf(kept, count);
    lattice.doubts[at] = count == 1 ? CERTAIN : doubts;
  }
}
