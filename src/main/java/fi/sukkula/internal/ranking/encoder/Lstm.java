package fi.sukkula.internal.ranking.encoder;

/** One direction of one layer of long short-term memory, with its gates in PyTorch's order. */
record Lstm(Matrix input, Matrix state, boolean backwards) {
  /** Writes each word's state into its half of that word's output. */
  void run(float[][] words, float[][] outputs) {
    int units = state.inputs();
    float[][] gates = input.apply(words);
    float[] memory = new float[units];
    float[] shown = new float[units];
    for (int step = 0; step < words.length; step++) {
      int at = backwards ? words.length - 1 - step : step;
      if (step > 0) {
        state.addTo(shown, gates[at]);
      }
      advance(gates[at], memory, shown);
      System.arraycopy(shown, 0, outputs[at], backwards ? units : 0, units);
    }
  }

  /** A sigmoid of x is (1 + tanh(x / 2)) / 2, so one pass of tanh serves all four gates. */
  private static void advance(float[] gates, float[] memory, float[] shown) {
    int units = memory.length;
    for (int j = 0; j < gates.length; j++) {
      gates[j] *= 0.5f;
    }
    for (int j = 2 * units; j < 3 * units; j++) {
      gates[j] *= 2;
    }
    Curves.tanh(gates);
    for (int j = 0; j < units; j++) {
      memory[j] =
          0.5f * ((1 + gates[units + j]) * memory[j] + (1 + gates[j]) * gates[2 * units + j]);
    }
    System.arraycopy(memory, 0, shown, 0, units);
    Curves.tanh(shown);
    for (int j = 0; j < units; j++) {
      shown[j] *= 0.5f * (1 + gates[3 * units + j]);
    }
  }
}
