package fi.sukkula.internal.ranking.encoder;

import com.google.common.primitives.SignedBytes;
import org.jspecify.annotations.Nullable;

/** A word as the encoder takes it, which is worth keeping for its form. For many threads. */
public final class Embedding {
  final byte[] values;

  /** Its first layer's input, once it has proved common. */
  volatile int @Nullable [] gates;

  /** A race only miscounts. */
  int uses;

  Embedding(byte[] values) {
    this.values = values;
  }

  /** With the cues of both. */
  public Embedding plus(Embedding other) {
    byte[] sum = new byte[values.length];
    for (int j = 0; j < sum.length; j++) {
      sum[j] = SignedBytes.saturatedCast(values[j] + other.values[j]);
    }
    return new Embedding(sum);
  }
}
