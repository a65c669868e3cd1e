package fi.sukkula.ranking;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Trained weights in an open-addressed table, a row to a {@code long}: four signed 12-bit weights
 * above 16 bits that check the address. Zero is a free slot, and at least half the slots are free.
 */
final class PackedWeights implements Weights {
  static final int LARGEST = 2047;

  private final long[] slots;
  private final int homes;
  private final float unit;

  /** Room for this many rows, whose weights are multiples of {@code unit}. */
  PackedWeights(int rows, float unit) {
    this(new long[(2 * rows / Long.SIZE + 1) * Long.SIZE], unit);
  }

  private PackedWeights(long[] slots, float unit) {
    this.slots = slots;
    this.homes = slots.length;
    this.unit = unit;
  }

  void put(long address, int[] lanes) {
    long row = check(address);
    for (int lane = 0; lane < LANES; lane++) {
      row |= (lanes[lane] & 0xFFFL) << (52 - 12 * lane);
    }
    int slot = home(address);
    while (slots[slot] != 0) {
      slot = slot + 1 == homes ? 0 : slot + 1;
    }
    slots[slot] = row;
  }

  private static int check(long address) {
    return ((int) address & 0xFFFF) | 1;
  }

  private int home(long address) {
    return (int) (((address >>> 32) * homes) >>> 32);
  }

  private long row(long address) {
    int check = check(address);
    int slot = home(address);
    long row = slots[slot];
    while (row != 0 && ((int) row & 0xFFFF) != check) {
      slot = slot + 1 == homes ? 0 : slot + 1;
      row = slots[slot];
    }
    return row;
  }

  @Override
  public void sum(Keys keys, int group, float[] sums, int at) {
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    for (int i = 0; i < keys.size; i++) {
      long row = row(Keys.address(keys.keys[i], group));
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
      total += row(Keys.address(keys.keys[i], 0)) >> 52;
    }
    return unit * (float) total;
  }

  /**
   * The unit, the number of slots, then for every 64 slots a map of the used ones and their rows.
   */
  byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(8 + slots.length * Long.BYTES);
    out.putFloat(unit).putInt(slots.length);
    for (int block = 0; block < slots.length; block += Long.SIZE) {
      int mapAt = out.position();
      out.putLong(0);
      for (int i = 0; i < Long.SIZE; i++) {
        if (slots[block + i] != 0) {
          out.putLong(mapAt, out.getLong(mapAt) | 1L << i).putLong(slots[block + i]);
        }
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Reads what {@link #toBytes} wrote, which must fill the buffer. */
  static PackedWeights read(ByteBuffer in) {
    float unit = in.getFloat();
    int size = in.getInt();
    long[] stored = new long[in.remaining() / Long.BYTES];
    in.asLongBuffer().get(stored);
    if (size <= 0
        || size % Long.SIZE != 0
        || size / Long.SIZE > stored.length
        || stored.length > size) {
      throw new IllegalArgumentException("impossible table size");
    }
    long[] slots = new long[size];
    int next = 0;
    for (int block = 0; block < size; block += Long.SIZE) {
      for (long used = stored[next++]; used != 0; used &= used - 1) {
        slots[block + Long.numberOfTrailingZeros(used)] = stored[next++];
      }
    }
    return new PackedWeights(slots, unit);
  }
}
