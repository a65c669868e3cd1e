package fi.sukkula.internal.ranking.encoder;

/**
 * The arithmetic of an {@link Lstm}'s gates in whole numbers, with tables small enough for the
 * first cache.
 */
final class Gates {
  /** A gate's sum counts steps of one in 2 to this power. */
  private static final int SUM_BITS = 9;

  /** So do a gate's value and a cell. */
  private static final int VALUE_BITS = 11;

  /** The tables leave out this many of a sum's sixteen bits. */
  private static final int DROPPED_BITS = 4;

  private static final int ONE = 1 << VALUE_BITS;
  private static final int ENTRIES = 1 << (Short.SIZE - DROPPED_BITS);

  /** Within the range of a sum. */
  private static final int FULLEST_CELL = 60 * ONE;

  private static final short[] SIGMOID = table(1, 0);
  private static final short[] TANH = table(2, -1);

  private Gates() {}

  /** The hyperbolic tangent is a sigmoid twice as steep and high. */
  private static short[] table(int scale, int lowest) {
    short[] table = new short[ENTRIES];
    for (int i = 0; i < ENTRIES / 2; i++) {
      float middle = (i + 0.5f) * (1 << DROPPED_BITS) / (1 << SUM_BITS);
      float share = 1 / (1 + Curves.exp(-scale * middle));
      table[i] = (short) Math.round(ONE * (lowest + scale * share));
      table[ENTRIES - 1 - i] = (short) Math.round(ONE * (lowest + scale * (1 - share)));
    }
    return table;
  }

  /** Of the gate's sum in the lower sixteen bits. */
  static int sigmoid(int sum) {
    return SIGMOID[(sum >> DROPPED_BITS) & (ENTRIES - 1)];
  }

  /** Likewise. */
  static int tanh(int sum) {
    return TANH[(sum >> DROPPED_BITS) & (ENTRIES - 1)];
  }

  /** What is kept of the old cell, and what is let in of the new value. */
  static int cell(int keep, int old, int in, int value) {
    int cell = (keep * old + in * value + ONE / 2) >> VALUE_BITS;
    return cell > FULLEST_CELL ? FULLEST_CELL : cell < -FULLEST_CELL ? -FULLEST_CELL : cell;
  }

  /** What is let out of the cell, in {@link Matrix#STEPS}. */
  static int steps(int out, int cell) {
    return (out * tanh(cell >> (VALUE_BITS - SUM_BITS)) * Matrix.STEPS + ONE * ONE / 2)
        >> (2 * VALUE_BITS);
  }
}
