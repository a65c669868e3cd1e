package fi.sukkula.ranking;

/**
 * Rows of four weights. Classes that compete share a row, so one look-up scores four of them; class
 * {@code c} is lane {@code c % 4} of group {@code c / 4}.
 */
interface Weights {
  int LANES = 4;

  /** Writes the four sums of a group's rows for these keys, starting at {@code at}. */
  void sum(Keys keys, int group, float[] sums, int at);

  /** The sum of the first lane, for features that hold their class in their key. */
  float sum(Keys keys);
}
