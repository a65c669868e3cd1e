package fi.sukkula.internal.ranking.encoder;

import org.jspecify.annotations.Nullable;

/** What the encoder makes of one sentence. Words count from 0. For one thread. */
public final class Encoding {
  private final Network network;

  /** Each word's sums of {@link Network#roles}. */
  private final int[][] roles;

  private @Nullable Arcs arcs;

  /** Set before any score is asked for, if the model has corrections. */
  public @Nullable Amendments amendments;

  Encoding(Network network, int[][] roles) {
    this.network = network;
    this.roles = roles;
  }

  /** The log-odds of a tag, given as {@link Cues#values}, to compare with the word's others. */
  public float tag(int word, int[] values) {
    float sum = 0;
    for (int value : values) {
      int output = network.tagOutput(value);
      sum += output == 0 ? 0 : network.roles.value(roles[word], output);
    }
    return sum;
  }

  /** The log-odds that a sentence ends after the word, though the text goes on. */
  public float end(int word) {
    return network.roles.value(roles[word], network.roles.outputs() - 1);
  }

  /** Worked out when first asked for. */
  public Arcs arcs() {
    if (arcs == null) {
      arcs = new Arcs(network, roles, amendments);
    }
    return arcs;
  }
}
