package fi.sukkula.internal.ranking.encoder;

import java.util.Arrays;

/**
 * Room for an {@link Encoder}'s sums, which stays in the processor's cache from one sentence to the
 * next. For one thread.
 */
public final class Scratch {
  private int[][] gates = {};
  private Inputs[] states = {};

  /** The sums of a layer's gates, for at least so many words. All layers must be as wide. */
  int[][] gates(int words, Lstm layer) {
    if (gates.length < words) {
      int old = gates.length;
      gates = Arrays.copyOf(gates, words);
      states = Arrays.copyOf(states, words);
      for (int at = old; at < words; at++) {
        gates[at] = new int[2 * layer.width()];
        states[at] = new Inputs(layer.width());
      }
    }
    return gates;
  }

  /** Room for the states of as many. */
  Inputs[] states() {
    return states;
  }
}
