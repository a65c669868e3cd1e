package fi.sukkula.internal.ranking.encoder;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/**
 * A linear layer in whole numbers. An {@code int} holds two outputs of sixteen bits, so one
 * multiplication serves both; {@code training/} scales the weights so that the sums fit. The loop
 * runs along a row of outputs, since the JVM turns that into vector instructions but not a sum of
 * products. Inputs that are zero, as about half are, cost nothing.
 */
final class Matrix {
  /** An input counts steps of one in this many, unless it is an embedding. */
  static final int STEPS = 16;

  static final int FRACTION_BITS = 18;

  /** Inputs are taken this many at a time. With more, the JVM may not use vector instructions. */
  private static final int BLOCK = 4;

  /** What one step of each output's sum is worth. */
  private final float[] units;

  /** The same in {@link #STEPS}, with {@link #FRACTION_BITS} below the point. */
  private final int[] scales;

  /** A row for each input, and then the bias. */
  private final int[][] rows;

  Matrix(ByteBuffer in) {
    int height = in.getInt();
    units = readFloats(in, in.getInt());
    scales = scaled(units);
    rows = new int[height][(units.length + 1) / 2];
    IntBuffer weights = in.asIntBuffer();
    for (int[] row : rows) {
      weights.get(row);
    }
    in.position(in.position() + Integer.BYTES * weights.position());
  }

  static float[] readFloats(ByteBuffer in, int count) {
    float[] values = new float[count];
    in.asFloatBuffer().get(values);
    in.position(in.position() + Float.BYTES * count);
    return values;
  }

  /** In {@link #STEPS}, with {@link #FRACTION_BITS} below the point. */
  static int[] scaled(float[] values) {
    int[] scaled = new int[values.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = Math.round(values[i] * STEPS * (1 << FRACTION_BITS));
    }
    return scaled;
  }

  int inputs() {
    return rows.length - 1;
  }

  int outputs() {
    return units.length;
  }

  /** The sums of all outputs, for {@link #value}. */
  int[] apply(Inputs inputs) {
    int[] sums = rows[inputs()].clone();
    addTo(sums, inputs);
    return sums;
  }

  /** Without the bias. */
  void addTo(int[] sums, Inputs inputs) {
    int[] places = inputs.places;
    int[] values = inputs.values;
    int count = inputs.padTo(BLOCK);
    for (int i = 0; i < count; i += BLOCK) {
      addBlock(sums, places, values, i);
    }
  }

  private void addBlock(int[] sums, int[] places, int[] values, int first) {
    int p = values[first];
    int q = values[first + 1];
    int r = values[first + 2];
    int s = values[first + 3];
    int[] a = rows[places[first]];
    int[] b = rows[places[first + 1]];
    int[] c = rows[places[first + 2]];
    int[] d = rows[places[first + 3]];
    for (int j = 0; j < sums.length; j++) {
      sums[j] += a[j] * p + b[j] * q + c[j] * r + d[j] * s;
    }
  }

  float value(int[] sums, int output) {
    int pair = sums[output >> 1];
    return units[output] * ((output & 1) == 0 ? even(pair) : odd(pair));
  }

  /** Fills the array with the outputs from an even one on. */
  void values(int[] sums, int first, float[] values) {
    for (int j = 0; j + 1 < values.length; j += 2) {
      int pair = sums[(first + j) >> 1];
      values[j] = units[first + j] * even(pair);
      values[j + 1] = units[first + j + 1] * odd(pair);
    }
    values[values.length - 1] = value(sums, first + values.length - 1);
  }

  /** Adds to each total an output, {@link #scaled}, from an even one on. */
  void addValues(int[] sums, int first, int[] totals) {
    for (int j = 0; j < totals.length; j += 2) {
      int pair = sums[(first + j) >> 1];
      totals[j] += scales[first + j] * even(pair);
      totals[j + 1] += scales[first + j + 1] * odd(pair);
    }
  }

  static int even(int pair) {
    return (short) pair;
  }

  /** The addition undoes what a negative even output has borrowed. */
  static int odd(int pair) {
    return (pair + 0x8000) >> Short.SIZE;
  }
}
