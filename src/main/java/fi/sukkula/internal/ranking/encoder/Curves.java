package fi.sukkula.internal.ranking.encoder;

/**
 * The network's curved functions in plain arithmetic, which is quick and the same on every machine.
 */
public final class Curves {

  private static final float LOG2_E = 1.442695f;
  private static final float LEAST_EXPONENT = -80;

  private Curves() {}

  /** Turns scores into probabilities. */
  static void softmax(float[] values) {
    float best = max(values);
    float total = 0;
    for (int j = 0; j < values.length; j++) {
      values[j] = exp(values[j] - best);
      total += values[j];
    }
    float share = 1 / total;
    for (int j = 0; j < values.length; j++) {
      values[j] *= share;
    }
  }

  static float max(float[] values) {
    float best = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      best = value > best ? value : best;
    }
    return best;
  }

  /** For an exponent that is not positive: a whole power of two, times a series for the rest. */
  public static float exp(float exponent) {
    if (exponent < LEAST_EXPONENT) {
      return 0;
    }
    int twos = (int) (exponent * LOG2_E - 0.5f);
    float x = exponent - twos * (1 / LOG2_E);
    float rest = 1 + x * (1 + x * (0.5f + x * (1 / 6f + x * (1 / 24f))));
    return rest * Float.intBitsToFloat((127 + twos) << 23);
  }

  /** The natural logarithm of a positive number, to within 0.001. */
  public static float log(float value) {
    int bits = Float.floatToRawIntBits(value);
    float mantissa = Float.intBitsToFloat((bits & 0x7FFFFF) | (127 << 23));
    float x = (mantissa - 1) / (mantissa + 1);
    float square = x * x;
    return ((bits >> 23) - 127) * (1 / LOG2_E) + x * (2 + square * (2 / 3f + square * 0.44f));
  }

  /** The first of equals. */
  public static int indexOfMax(float[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }
}
