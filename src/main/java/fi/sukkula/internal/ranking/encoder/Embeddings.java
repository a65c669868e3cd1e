package fi.sukkula.internal.ranking.encoder;

import com.google.common.primitives.SignedBytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A row of eight-bit weights for each {@linkplain Cues cue} that was common in training. A {@code
 * long} holds eight of them, and two additions add them all.
 */
final class Embeddings {
  /** A weight counts 32nds, and a sum eighths. */
  private static final int DROPPED_BITS = 2;

  private static final long SIGNS = 0x8080_8080_8080_8080L;
  private static final long ALTERNATE_BYTES = 0x00FF_00FF_00FF_00FFL;

  /** A sum of more rows would not stay in its sixteen bits. */
  private static final int MOST_ROWS = 256;

  private static final int BUCKET_BITS = 15;

  private final int[] cues;

  /** Where the cues begin that have each value of the highest bits. */
  private final int[] buckets = new int[1 << BUCKET_BITS];

  private final int longsInRow;
  private final long[] weights;

  Embeddings(ByteBuffer in) {
    cues = new int[in.getInt()];
    longsInRow = in.getInt() / Long.BYTES;
    in.asIntBuffer().get(cues);
    in.position(in.position() + Integer.BYTES * cues.length);
    weights = new long[cues.length * longsInRow];
    in.slice().order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(weights);
    in.position(in.position() + Long.BYTES * weights.length);
    for (int bucket = 0, row = 0; bucket < buckets.length; bucket++) {
      row = firstOf(bucket, row);
      buckets[bucket] = row;
    }
  }

  private int firstOf(int bucket, int from) {
    int row = from;
    while (row < cues.length && bucket(cues[row]) < bucket) {
      row++;
    }
    return row;
  }

  private static int bucket(int cue) {
    return (cue ^ Integer.MIN_VALUE) >>> (Integer.SIZE - BUCKET_BITS);
  }

  /** The sum of the rows of the known cues. */
  byte[] sum(int[] wanted) {
    int[] rows = new int[Math.min(wanted.length, MOST_ROWS)];
    // A loop that does nothing else has many reads on their way from slow memory at once.
    for (int i = 0; i < rows.length; i++) {
      rows[i] = buckets[bucket(wanted[i])];
    }
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      while (row < cues.length && cues[row] < wanted[i]) {
        row++;
      }
      rows[count] = row;
      count += row < cues.length && cues[row] == wanted[i] ? 1 : 0;
    }
    byte[] sum = new byte[Long.BYTES * longsInRow];
    for (int part = 0; part < longsInRow; part++) {
      long even = 0;
      long odd = 0;
      for (int i = 0; i < count; i++) {
        long unsigned = weights[rows[i] * longsInRow + part] ^ SIGNS;
        even += unsigned & ALTERNATE_BYTES;
        odd += (unsigned >>> Byte.SIZE) & ALTERNATE_BYTES;
      }
      for (int j = Long.BYTES * part; j < Long.BYTES * (part + 1); j += 2) {
        sum[j] = narrowed((char) even, count);
        sum[j + 1] = narrowed((char) odd, count);
        even >>>= Short.SIZE;
        odd >>>= Short.SIZE;
      }
    }
    return sum;
  }

  private static byte narrowed(int unsignedSum, int count) {
    int sum = unsignedSum + count * Byte.MIN_VALUE;
    return SignedBytes.saturatedCast((sum + 1 + (sum >> DROPPED_BITS & 1)) >> DROPPED_BITS);
  }
}
