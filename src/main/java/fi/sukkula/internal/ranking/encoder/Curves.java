package fi.sukkula.internal.ranking.encoder;

/**
 * The network's curved functions in plain arithmetic, which is quick and the same on every machine.
 */
final class Curves {
  /** Here the approximation of tanh reaches 1. */
  private static final float SATURATED = 4.97f;

  private static final float LOG2_E = 1.442695f;
  private static final float LEAST_EXPONENT = -80;

  private Curves() {}

  /** Replaces each value by its hyperbolic tangent, to within 0.0001, by Lambert's fraction. */
  static void tanh(float[] values) {
    for (int j = 0; j < values.length; j++) {
      float x = Math.max(-SATURATED, Math.min(SATURATED, values[j]));
      float y = x * x;
      values[j] =
          x * (135135 + y * (17325 + y * (378 + y))) / (135135 + y * (62370 + y * (3150 + y * 28)));
    }
  }

  static void rectify(float[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = Math.max(values[j], 0f);
    }
  }

  /** Turns scores into probabilities. */
  static void softmax(float[] values) {
    float best = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      best = value > best ? value : best;
    }
    float total = 0;
    for (int j = 0; j < values.length; j++) {
      values[j] = exp(values[j] - best);
      total += values[j];
    }
    for (int j = 0; j < values.length; j++) {
      values[j] /= total;
    }
  }

  /** For an exponent that is not positive: a whole power of two, times a series for the rest. */
  private static float exp(float exponent) {
    if (exponent < LEAST_EXPONENT) {
      return 0;
    }
    int twos = (int) (exponent * LOG2_E - 0.5f);
    float x = exponent - twos / LOG2_E;
    float rest = 1 + x * (1 + x * (0.5f + x * (1 / 6f + x * (1 / 24f))));
    return rest * Float.intBitsToFloat((127 + twos) << 23);
  }
}
