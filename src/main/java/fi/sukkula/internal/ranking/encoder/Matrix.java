package fi.sukkula.internal.ranking.encoder;

import java.nio.ByteBuffer;

/**
 * A linear layer. Its loops run along a row of outputs, since the JVM turns those into vector
 * instructions but not a sum of products.
 */
final class Matrix {
  /** Inputs are taken this many at a time, and every layer's number of them is a multiple. */
  private static final int BLOCK = 4;

  /** A row for each input, and then the bias. */
  private final float[][] rows;

  private Matrix(float[][] rows) {
    this.rows = rows;
  }

  static Matrix read(ByteBuffer in) {
    float[][] rows = new float[in.getInt()][in.getInt()];
    for (float[] row : rows) {
      readFloats(in, row);
    }
    return new Matrix(rows);
  }

  static void readFloats(ByteBuffer in, float[] values) {
    in.asFloatBuffer().get(values);
    in.position(in.position() + Float.BYTES * values.length);
  }

  float[] row(int index) {
    return rows[index];
  }

  int inputs() {
    return rows.length - 1;
  }

  float[] apply(float[] input) {
    float[] output = rows[inputs()].clone();
    addTo(input, output);
    return output;
  }

  /** Takes all the words through each block of rows while it is in the processor's cache. */
  float[][] apply(float[][] words) {
    float[][] outputs = new float[words.length][];
    for (int at = 0; at < words.length; at++) {
      outputs[at] = rows[inputs()].clone();
    }
    for (int first = 0; first < inputs(); first += BLOCK) {
      for (int at = 0; at < words.length; at++) {
        addBlock(first, words[at], outputs[at]);
      }
    }
    return outputs;
  }

  /** Without the bias. */
  void addTo(float[] input, float[] output) {
    for (int first = 0; first < inputs(); first += BLOCK) {
      addBlock(first, input, output);
    }
  }

  private void addBlock(int first, float[] input, float[] output) {
    float p = input[first];
    float q = input[first + 1];
    float r = input[first + 2];
    float s = input[first + 3];
    float[] a = rows[first];
    float[] b = rows[first + 1];
    float[] c = rows[first + 2];
    float[] d = rows[first + 3];
    for (int j = 0; j < output.length; j++) {
      output[j] += a[j] * p + b[j] * q + c[j] * r + d[j] * s;
    }
  }
}
