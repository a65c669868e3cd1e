package fi.sukkula.internal.ranking.weights;

/**
 * Rows of four weights, found by a key's hash alone: features that collide share a weight, and
 * training allows for it. Classes that compete share a row, so one look-up scores four of them;
 * class {@code c} is lane {@code c % 4} of group {@code c / 4}, and a key's groups share a cache
 * line.
 */
public interface Weights {
  int LANES = 4;

  /** Writes the four sums of a group's rows for these keys, starting at {@code at}. */
  void sum(Keys keys, int group, float[] sums, int at);

  /** The sum for features that hold their class in their key, which then picks the lane too. */
  float sum(Keys keys);

  /** The same for each of the lists that were kept. */
  float[] sumEach(Keys keys);

  /** The two highest bits of a key; a table takes the lowest. */
  static int lane(int key) {
    return key >>> 22;
  }
}
