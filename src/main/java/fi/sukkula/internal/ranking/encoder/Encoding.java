package fi.sukkula.internal.ranking.encoder;

import org.jspecify.annotations.Nullable;

/** What the encoder makes of one sentence. Words count from 0. For one thread. */
public final class Encoding {
  private final Encoder encoder;
  private final float[][] vectors;
  private final float[][] tags;
  private @Nullable Arcs arcs;

  Encoding(Encoder encoder, float[][] vectors) {
    this.encoder = encoder;
    this.vectors = vectors;
    this.tags = new float[vectors.length][];
  }

  /** The log-odds of a tag, given as {@link Cues#values}, to compare with the word's others. */
  public float tag(int word, int[] values) {
    if (tags[word] == null) {
      tags[word] = encoder.layer("tags").apply(vectors[word]);
    }
    return encoder.sum(tags[word], values);
  }

  /** The log-odds that a sentence ends after the word, though the text goes on. */
  public float end(int word) {
    return encoder.layer("end").apply(vectors[word])[0];
  }

  /** Worked out when first asked for. */
  public Arcs arcs() {
    if (arcs == null) {
      arcs = new Arcs(encoder, vectors);
    }
    return arcs;
  }
}
