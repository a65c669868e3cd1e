package fi.sukkula.internal.ranking.weights;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Trained weights, a row to a {@code long}. A row is the sum of its four weights, each shifted to
 * its own 16 bits, so that one addition adds all four. Weights are small enough for their sums to
 * stay within their bits.
 */
public final class PackedWeights implements Weights {
  static final int LARGEST = 1023;

  private final long[] rows;

  private final float unit;

  /** All weights are multiples of {@code unit}. */
  PackedWeights(long[] rows, float unit) {
    this.rows = rows;
    this.unit = unit;
  }

  static long shifted(int weight, int lane) {
    return (long) weight << (Short.SIZE * lane);
  }

  /** Every weight, row by row. */
  float[] unpacked() {
    float[] all = new float[rows.length * LANES];
    for (int i = 0; i < all.length; i++) {
      all[i] = unit * (float) weight(rows[i / LANES], i % LANES);
    }
    return all;
  }

  private static int weight(long row, int lane) {
    // Adding half of each lane's range undoes what negative weights borrow from the next lane.
    return (char) ((row + 0x8000_8000_8000_8000L) >>> (Short.SIZE * lane)) - 0x8000;
  }

  @Override
  public void sum(Keys keys, int group, float[] sums, int at) {
    long[] table = rows;
    int[] hashes = keys.keys;
    int mask = table.length - 1;
    long total = 0;
    int i = keys.size;
    // Unrolled, since the quick compiler does not, and more rows are then fetched at a time.
    for (; i >= 4; i -= 4) {
      total +=
          table[(hashes[i - 1] ^ group) & mask]
              + table[(hashes[i - 2] ^ group) & mask]
              + table[(hashes[i - 3] ^ group) & mask]
              + table[(hashes[i - 4] ^ group) & mask];
    }
    for (; i > 0; i--) {
      total += table[(hashes[i - 1] ^ group) & mask];
    }
    sums[at] = unit * (float) weight(total, 0);
    sums[at + 1] = unit * (float) weight(total, 1);
    sums[at + 2] = unit * (float) weight(total, 2);
    sums[at + 3] = unit * (float) weight(total, 3);
  }

  @Override
  public float sum(Keys keys) {
    long[] table = rows;
    int[] hashes = keys.keys;
    int total = 0;
    for (int i = keys.size - 1; i >= 0; i--) {
      total += weight(table[hashes[i] & (table.length - 1)], Weights.lane(hashes[i]));
    }
    return unit * (float) total;
  }

  @Override
  public float[] sumEach(Keys keys) {
    float[] sums = new float[keys.lists];
    int[] hashes = keys.keys;
    long[] fetched = fetch(hashes, sums.length == 0 ? 0 : keys.ends[sums.length - 1]);
    for (int list = 0, i = 0; list < sums.length; list++) {
      int total = 0;
      for (int end = keys.ends[list]; i < end; i++) {
        total += weight(fetched[i], Weights.lane(hashes[i]));
      }
      sums[list] = unit * (float) total;
    }
    return sums;
  }

  /** A loop that does nothing else has many rows on their way from slow memory at once. */
  private long[] fetch(int[] hashes, int count) {
    long[] table = rows;
    int mask = table.length - 1;
    long[] fetched = new long[count];
    for (int i = 0; i < fetched.length; i++) {
      fetched[i] = table[hashes[i] & mask];
    }
    return fetched;
  }

  /** The unit, the number of rows, then for every 64 rows a map of those in use, and those. */
  byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(8 + rows.length * (Long.BYTES + 1));
    out.putFloat(unit).putInt(rows.length);
    for (int block = 0; block < rows.length; block += Long.SIZE) {
      long inUse = 0;
      for (int i = 0; i < Long.SIZE; i++) {
        inUse |= rows[block + i] == 0 ? 0 : 1L << i;
      }
      out.putLong(inUse);
      for (int i = 0; i < Long.SIZE; i++) {
        if (rows[block + i] != 0) {
          out.putLong(rows[block + i]);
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
    if (size < Long.SIZE || Integer.bitCount(size) != 1 || size / Long.SIZE > stored.length) {
      throw new IllegalArgumentException("impossible table size");
    }
    long[] rows = new long[size];
    int next = 0;
    for (int block = 0; block < size; block += Long.SIZE) {
      next = readBlock(stored, next, rows, block);
    }
    return new PackedWeights(rows, unit);
  }

  /** A method of its own, so that the JVM compiles it early in a cold start. */
  private static int readBlock(long[] stored, int mapAt, long[] rows, int block) {
    int next = mapAt + 1;
    for (long used = stored[mapAt]; used != 0; used &= used - 1) {
      rows[block + Long.numberOfTrailingZeros(used)] = stored[next++];
    }
    return next;
  }
}
