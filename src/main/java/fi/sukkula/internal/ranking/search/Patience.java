package fi.sukkula.internal.ranking.search;

/** How long a search with the encoder keeps to a rival. The amounts are in units of the score. */
public enum Patience {
  SHORT(2, 3.5f, 0.7f),
  LONG(12, 8, 0.3f);

  /** How near the best one a step must be for the linear weights to be asked. */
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
