package fi.sukkula.internal.ranking.encoder;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A row of eight-bit weights for each {@linkplain Cues cue} that was common in training. */
final class Embeddings {
  private final int[] cues;
  private final int width;
  private final float[] scales;
  private final byte[] weights;

  Embeddings(ByteBuffer in) {
    cues = new int[in.getInt()];
    width = in.getInt();
    in.asIntBuffer().get(cues);
    in.position(in.position() + Integer.BYTES * cues.length);
    scales = new float[cues.length];
    Matrix.readFloats(in, scales);
    weights = new byte[cues.length * width];
    in.get(weights);
  }

  /** The rows of the known cues. They are fewer than 65,536, so a char holds each. */
  char[] rows(int[] wanted) {
    char[] rows = new char[wanted.length];
    int count = 0;
    for (int cue : wanted) {
      int row = Arrays.binarySearch(cues, cue);
      if (row >= 0) {
        rows[count++] = (char) row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  float[] sum(char[] rows) {
    float[] sum = new float[width];
    for (char row : rows) {
      float scale = scales[row];
      int start = row * width;
      for (int j = 0; j < sum.length; j++) {
        sum[j] += scale * weights[start + j];
      }
    }
    return sum;
  }
}
