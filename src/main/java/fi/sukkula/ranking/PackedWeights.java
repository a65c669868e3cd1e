package fi.sukkula.ranking;

import java.nio.ByteBuffer;

/**
 * Trained weights under a perfect hash, a row to a {@code long}: four signed 12-bit weights above
 * 16 bits that check the key. A key's bucket has a pilot, chosen by {@link Packer} so that the rows
 * of its keys fall on slots of their own. A key's groups are neighbours, and share a cache line.
 *
 * <p>A look-up has no branch, so the processor waits for many rows at once.
 */
final class PackedWeights implements Weights {
  static final int LARGEST = 2047;

  /** How many groups a key may have; the table has as many spare slots at its end. */
  static final int GROUPS = 8;

  private final char[] pilots;
  private final long[] slots;
  private final float unit;

  /** All weights are multiples of {@code unit}. */
  PackedWeights(char[] pilots, long[] slots, float unit) {
    this.pilots = pilots;
    this.slots = slots;
    this.unit = unit;
  }

  static long row(long key, int[] lanes) {
    long row = check(key);
    for (int lane = 0; lane < LANES; lane++) {
      row |= (lanes[lane] & 0xFFFL) << (52 - 12 * lane);
    }
    return row;
  }

  private static long check(long key) {
    return (key >>> 24) & 0xFFFF;
  }

  static int bucket(long key, int buckets) {
    return (int) (((key >>> 32) * buckets) >>> 32);
  }

  /** The slot of a key's first group. */
  static int home(long key, int pilot, int slotCount) {
    long mixed = (key ^ (key >>> 29)) * (0xBF58476D1CE4E5B9L + pilot * 0x3C6EF372FE94F82AL);
    return (int) (((mixed >>> 32) * (slotCount - GROUPS)) >>> 32);
  }

  /** The key's row in a group, or zero. */
  private long find(long key, int group) {
    long row = slots[home(key, pilots[bucket(key, pilots.length)], slots.length) + group];
    long allOnesIfFound = (((row & 0xFFFF) ^ check(key)) - 1) >> 63;
    return row & allOnesIfFound;
  }

  @Override
  public void sum(Keys keys, int group, float[] sums, int at) {
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    for (int i = 0; i < keys.size; i++) {
      long row = find(keys.keys[i], group);
      first += row >> 52;
      second += row << 12 >> 52;
      third += row << 24 >> 52;
      fourth += row << 36 >> 52;
    }
    sums[at] = unit * (float) first;
    sums[at + 1] = unit * (float) second;
    sums[at + 2] = unit * (float) third;
    sums[at + 3] = unit * (float) fourth;
  }

  @Override
  public float sum(Keys keys) {
    long total = 0;
    for (int i = 0; i < keys.size; i++) {
      total += find(keys.keys[i], 0) >> 52;
    }
    return unit * (float) total;
  }

  /** The unit, the numbers of pilots and of slots, the pilots, and the slots. */
  byte[] toBytes() {
    int pilotBytes = pilots.length * Character.BYTES;
    ByteBuffer out = ByteBuffer.allocate(12 + pilotBytes + slots.length * Long.BYTES);
    out.putFloat(unit).putInt(pilots.length).putInt(slots.length);
    out.asCharBuffer().put(pilots);
    out.position(out.position() + pilotBytes).asLongBuffer().put(slots);
    return out.array();
  }

  /** Reads what {@link #toBytes} wrote, which must fill the buffer. */
  static PackedWeights read(ByteBuffer in) {
    float unit = in.getFloat();
    int pilotCount = in.getInt();
    int slotCount = in.getInt();
    long expected = (long) pilotCount * Character.BYTES + (long) slotCount * Long.BYTES;
    if (pilotCount <= 0 || slotCount <= GROUPS || expected != in.remaining()) {
      throw new IllegalArgumentException("impossible table size");
    }
    char[] pilots = new char[pilotCount];
    long[] slots = new long[slotCount];
    in.asCharBuffer().get(pilots);
    in.position(in.position() + pilotCount * Character.BYTES).asLongBuffer().get(slots);
    return new PackedWeights(pilots, slots, unit);
  }
}
