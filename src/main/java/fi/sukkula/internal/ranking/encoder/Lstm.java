package fi.sukkula.internal.ranking.encoder;

import java.nio.ByteBuffer;

/**
 * One layer of long short-term memory, in both directions. A unit's four gates are side by side.
 */
final class Lstm {
  /** Smaller states count as zero, as in training. */
  private static final int LEAST_STATE = 2;

  /** Gives what a word adds to the gates of both directions, whatever its context. */
  final Matrix input;

  private final Matrix forwards;
  private final Matrix backwards;

  Lstm(ByteBuffer in) {
    input = new Matrix(in);
    forwards = new Matrix(in);
    backwards = new Matrix(in);
  }

  /** How many states it gives a word. */
  int width() {
    return 2 * forwards.inputs();
  }

  /** Fills in each word's states from its sums of {@link #input}, which are left as they are. */
  void run(int[][] gates, int words, Inputs[] states) {
    for (int at = 0; at < words; at++) {
      states[at].count = 0;
    }
    run(gates, words, states, false);
    run(gates, words, states, true);
  }

  private void run(int[][] gates, int words, Inputs[] states, boolean reversed) {
    Matrix recurrence = reversed ? backwards : forwards;
    int units = recurrence.inputs();
    int half = reversed ? units : 0;
    int[] memory = new int[units];
    int[] sums = new int[2 * units];
    int from = 0;
    for (int step = 0; step < words; step++) {
      int at = reversed ? words - 1 - step : step;
      System.arraycopy(gates[at], 2 * half, sums, 0, sums.length);
      if (step > 0) {
        recurrence.addTo(sums, states[reversed ? at + 1 : at - 1], from, half);
      }
      from = states[at].count;
      advance(sums, memory, states[at], half);
    }
  }

  private static void advance(int[] sums, int[] memory, Inputs states, int first) {
    int[] cells = states.cells;
    int count = states.count;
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
      cells[count] = steps << Short.SIZE | (first + unit);
      // Counts the state if it is large enough, without a branch.
      count += (LEAST_STATE * LEAST_STATE - 1 - steps * steps) >>> 31;
    }
    states.count = count;
  }
}
