package fi.sukkula.internal.ranking.search;

/** How long a search with the encoder keeps to a rival. The amounts are in units of the score. */
public enum Patience {
  SHORT(2, 1.5f, 2.5f),
  LONG(12, 6, 0.6f);

  /**
   * How near the best one a step must be to be sought at once, and for the linear weights to be
   * asked.
   */
  final float close;

  /** What a rival is expected to lose at each step that it lags behind. */
  final float allowance;

  private final float reach;

  Patience(float reach, float close, float allowance) {
    this.reach = reach;
    this.close = close;
    this.allowance = allowance;
  }

  /** How far behind the best one a hypothesis may be. A wide beam is more patient. */
  float reach(int width) {
    return reach + width / 2f;
  }
}
