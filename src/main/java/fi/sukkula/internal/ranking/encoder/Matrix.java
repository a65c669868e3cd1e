package fi.sukkula.internal.ranking.encoder;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/**
 * A linear layer in whole numbers. An {@code int} holds two outputs of sixteen bits, so one
 * multiplication serves both; {@code training/} scales the weights so that the sums fit. The loop
 * runs along a row of outputs, since the JVM turns that into vector instructions but not a sum of
 * products. Inputs that are zero, as most are, cost nothing.
 */
final class Matrix {
  /** An input counts steps of one in this many, unless it is an embedding. */
  static final int STEPS = 16;

  static final int FRACTION_BITS = 18;

  /** Inputs are taken this many at a time. With more, the JVM may not use vector instructions. */
  static final int BLOCK = 4;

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
    addTo(sums, inputs, 0, 0);
    return sums;
  }

  int[] newSums() {
    return new int[rows[0].length];
  }

  /** The same in an array that is at hand. */
  int[] apply(Inputs inputs, int[] sums) {
    System.arraycopy(rows[inputs()], 0, sums, 0, sums.length);
    addTo(sums, inputs, 0, 0);
    return sums;
  }

  /** Without the bias, for the inputs from one cell on. The first row is for the given place. */
  void addTo(int[] sums, Inputs inputs, int from, int firstPlace) {
    int[] cells = inputs.cells;
    int count = inputs.count;
    // Zeros fill the last block.
    cells[count] = firstPlace;
    cells[count + 1] = firstPlace;
    cells[count + 2] = firstPlace;
    for (int i = from; i < count; i += BLOCK) {
      addBlock(sums, cells, i, firstPlace);
    }
  }

  private void addBlock(int[] sums, int[] cells, int first, int firstPlace) {
    int p = Inputs.value(cells[first]);
    int q = Inputs.value(cells[first + 1]);
    int r = Inputs.value(cells[first + 2]);
    int s = Inputs.value(cells[first + 3]);
    int[] a = rows[Inputs.place(cells[first]) - firstPlace];
    int[] b = rows[Inputs.place(cells[first + 1]) - firstPlace];
    int[] c = rows[Inputs.place(cells[first + 2]) - firstPlace];
    int[] d = rows[Inputs.place(cells[first + 3]) - firstPlace];
    for (int j = 0; j < sums.length; j++) {
      sums[j] += a[j] * p + b[j] * q + c[j] * r + d[j] * s;
    }
  }

  float value(int[] sums, int output) {
    int pair = sums[output >> 1];
    return units[output] * ((output & 1) == 0 ? even(pair) : odd(pair));
  }

  /** Fills the array with all outputs. */
  void values(int[] sums, float[] values) {
    for (int j = 0; j + 1 < values.length; j += 2) {
      values[j] = units[j] * even(sums[j >> 1]);
      values[j + 1] = units[j + 1] * odd(sums[j >> 1]);
    }
    values[values.length - 1] = value(sums, values.length - 1);
  }

  /** Fills the array with an even number of the first outputs, {@link #scaled}. */
  void scale(int[] sums, int[] values) {
    for (int j = 0; j < values.length; j += 2) {
      values[j] = scales[j] * even(sums[j >> 1]);
      values[j + 1] = scales[j + 1] * odd(sums[j >> 1]);
    }
  }

  /**
   * Fills the inputs with the positive ones of so many outputs from an even one on, in {@link
   * #STEPS}.
   */
  Inputs rectify(int[] sums, int first, int width, Inputs inputs) {
    int count = 0;
    for (int j = 0; j < width; j += 2) {
      int pair = sums[(first + j) >> 1];
      count = putPositive(inputs.cells, count, j, scales[first + j] * even(pair));
      count = putPositive(inputs.cells, count, j + 1, scales[first + j + 1] * odd(pair));
    }
    inputs.count = count;
    return inputs;
  }

  /**
   * The same for the totals of a {@link #scaled} base, those outputs, and the next ones of other
   * sums.
   */
  Inputs rectify(int[] base, int[] sums, int[] others, int first, Inputs inputs) {
    int second = first + base.length;
    int count = 0;
    for (int j = 0; j < base.length; j += 2) {
      int pair = sums[(first + j) >> 1];
      int other = others[(second + j) >> 1];
      count =
          putPositive(
              inputs.cells,
              count,
              j,
              base[j] + scales[first + j] * even(pair) + scales[second + j] * even(other));
      count =
          putPositive(
              inputs.cells,
              count,
              j + 1,
              base[j + 1]
                  + scales[first + j + 1] * odd(pair)
                  + scales[second + j + 1] * odd(other));
    }
    inputs.count = count;
    return inputs;
  }

  private static int putPositive(int[] cells, int count, int place, int scaled) {
    int steps = (scaled + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS;
    cells[count] = steps << Short.SIZE | place;
    return count + (-steps >>> 31);
  }

  static int even(int pair) {
    return (short) pair;
  }

  /** The addition undoes what a negative even output has borrowed. */
  static int odd(int pair) {
    return (pair + 0x8000) >> Short.SIZE;
  }
}
