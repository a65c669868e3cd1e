package fi.sukkula.internal.ranking.encoder;

import com.google.common.primitives.Bytes;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs a network on sentences. For many threads. */
public final class Encoder {
  /** After this many uses a word keeps its first layer's input, which takes up to 1.5 kB. */
  private static final int COMMON = 8;

  private static final int MOST_COMMON = 8_000;

  private final Network network;
  private final AtomicInteger common = new AtomicInteger();

  public Encoder(Network network) {
    this.network = network;
  }

  /** The word that has these {@link Cues}. */
  public Embedding embed(int[] cues) {
    return new Embedding(network.embeddings.sum(cues));
  }

  /**
   * Reads a sentence a layer at a time, so that each finds its weights in the processor's cache.
   */
  public Encoding read(Embedding[] words, Scratch scratch) {
    Inputs[] states = states(words, scratch);
    int[][] sums = new int[words.length][];
    for (int at = 0; at < words.length; at++) {
      sums[at] = network.roles.apply(states[at]);
    }
    return new Encoding(network, sums);
  }

  /** Each word's embedding, and then its states in the upper layer. */
  byte[][] vectors(Embedding[] words) {
    Inputs[] states = states(words, new Scratch());
    byte[][] vectors = new byte[words.length][];
    Arrays.setAll(vectors, at -> Bytes.concat(words[at].values, states[at].all()));
    return vectors;
  }

  private Inputs[] states(Embedding[] words, Scratch scratch) {
    int[][] sums = scratch.gates(words.length, network.upper);
    Inputs[] states = scratch.states();
    for (int at = 0; at < words.length; at++) {
      lowerGates(words[at], states[at], sums[at]);
    }
    network.lower.run(sums, words.length, states);
    for (int at = 0; at < words.length; at++) {
      network.upper.input.apply(states[at], sums[at]);
    }
    network.upper.run(sums, words.length, states);
    return states;
  }

  private void lowerGates(Embedding word, Inputs free, int[] sums) {
    int[] known = word.gates;
    if (known != null) {
      System.arraycopy(known, 0, sums, 0, sums.length);
      return;
    }
    network.lower.input.apply(free.of(word.values), sums);
    if (++word.uses == COMMON && common.get() < MOST_COMMON) {
      common.incrementAndGet();
      word.gates = sums.clone();
    }
  }
}
