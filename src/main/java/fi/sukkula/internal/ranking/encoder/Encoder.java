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
  public Encoding read(Embedding[] words) {
    Inputs inputs = new Inputs(network.upper.width());
    byte[][] states = states(words, inputs);
    int[][] sums = new int[words.length][];
    for (int at = 0; at < words.length; at++) {
      sums[at] = network.roles.apply(inputs.of(states[at], 0, states[at].length));
    }
    return new Encoding(network, sums);
  }

  /** Each word's embedding, and then its states in the upper layer. */
  byte[][] vectors(Embedding[] words) {
    byte[][] vectors = states(words, new Inputs(network.upper.width()));
    Arrays.setAll(vectors, at -> Bytes.concat(words[at].values, vectors[at]));
    return vectors;
  }

  private byte[][] states(Embedding[] words, Inputs inputs) {
    int[][] sums = new int[words.length][];
    for (int at = 0; at < words.length; at++) {
      sums[at] = gates(words[at], inputs);
    }
    byte[][] states = network.lower.run(sums, inputs);
    for (int at = 0; at < words.length; at++) {
      sums[at] = network.upper.gates(states[at], inputs);
    }
    return network.upper.run(sums, inputs);
  }

  private int[] gates(Embedding word, Inputs inputs) {
    int[] gates = word.gates;
    if (gates == null) {
      gates = network.lower.gates(word.values, inputs);
      if (++word.uses == COMMON && common.get() < MOST_COMMON) {
        common.incrementAndGet();
        word.gates = gates;
      }
    }
    return gates;
  }
}
