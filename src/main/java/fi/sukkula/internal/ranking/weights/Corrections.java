package fi.sukkula.internal.ranking.weights;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What {@code train --from} adds to the encoder's log-odds, by the hashes of a few features. Most
 * of those name words, so other sentences are left as they were. Only training changes one.
 */
public final class Corrections {
  public static final Corrections NONE = new Corrections(Map.of());

  private final Map<Integer, Float> amounts;

  private Corrections(Map<Integer, Float> amounts) {
    this.amounts = amounts;
  }

  /** One that may be changed. */
  public Corrections copy() {
    return new Corrections(new HashMap<>(amounts));
  }

  public boolean isEmpty() {
    return amounts.isEmpty();
  }

  public float of(int key) {
    return amounts.getOrDefault(key, 0f);
  }

  /** Adds to an amount, as far as a bound on either side of zero. */
  public void add(int key, float amount, float bound) {
    amounts.put(key, Math.max(-bound, Math.min(bound, of(key) + amount)));
  }

  byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(amounts.size() * (Integer.BYTES + Float.BYTES));
    new TreeMap<>(amounts).forEach((key, amount) -> out.putInt(key).putFloat(amount));
    return out.array();
  }

  static Corrections read(ByteBuffer in) {
    Map<Integer, Float> amounts = new HashMap<>();
    while (in.hasRemaining()) {
      amounts.put(in.getInt(), in.getFloat());
    }
    return new Corrections(amounts);
  }
}
