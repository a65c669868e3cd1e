package fi.sukkula.internal.ranking.encoder;

import java.nio.ByteBuffer;

/**
 * One layer of long short-term memory, in both directions. A unit's four gates are side by side.
 */
final class Lstm {
  /** Smaller states count as zero, as in training. */
  private static final int LEAST_STATE = 2;

  /** What each number of steps is kept as, from the most negative. */
  private static final byte[] ROUNDED = rounded();

  private final Matrix input;
  private final Matrix forwards;
  private final Matrix backwards;

  Lstm(ByteBuffer in) {
    input = new Matrix(in);
    forwards = new Matrix(in);
    backwards = new Matrix(in);
  }

  private static byte[] rounded() {
    byte[] rounded = new byte[2 * Matrix.STEPS + 1];
    for (int i = 0; i < rounded.length; i++) {
      int steps = i - Matrix.STEPS;
      rounded[i] = (byte) (Math.abs(steps) < LEAST_STATE ? 0 : steps);
    }
    return rounded;
  }

  /** How many states it gives a word. */
  int width() {
    return 2 * forwards.inputs();
  }

  /** What a word adds to the gates of both directions, whatever its context. */
  int[] gates(byte[] word, Inputs inputs) {
    return input.apply(inputs.of(word, 0, word.length));
  }

  /** Each word's states, from each word's {@link #gates}, which are left as they are. */
  byte[][] run(int[][] gates, Inputs inputs) {
    byte[][] states = new byte[gates.length][width()];
    run(gates, states, false, inputs);
    run(gates, states, true, inputs);
    return states;
  }

  private void run(int[][] gates, byte[][] states, boolean reversed, Inputs inputs) {
    Matrix recurrence = reversed ? backwards : forwards;
    int units = recurrence.inputs();
    int half = reversed ? units : 0;
    int[] memory = new int[units];
    int[] sums = new int[2 * units];
    inputs.count = 0;
    for (int step = 0; step < gates.length; step++) {
      int at = reversed ? gates.length - 1 - step : step;
      System.arraycopy(gates[at], 2 * half, sums, 0, sums.length);
      recurrence.addTo(sums, inputs);
      advance(sums, memory, states[at], half);
      inputs.of(states[at], half, units);
    }
  }

  private static void advance(int[] sums, int[] memory, byte[] states, int first) {
    for (int unit = 0; unit < memory.length; unit++) {
      int inAndKeep = sums[2 * unit];
      int newAndOut = sums[2 * unit + 1];
      int cell =
          Gates.cell(
              Gates.sigmoid(inAndKeep >> Short.SIZE),
              memory[unit],
              Gates.sigmoid(inAndKeep),
              Gates.tanh(newAndOut));
      memory[unit] = cell;
      int steps = Gates.steps(Gates.sigmoid(newAndOut >> Short.SIZE), cell);
      states[first + unit] = ROUNDED[steps + Matrix.STEPS];
    }
  }
}
