package fi.sukkula.internal.engine;

/** How an {@link Engine} chooses among the moves that the grammar licenses. */
public enum Mode {
  /** The first production that matches wins. */
  RULE_ORDER,
  /** Ranks with the small encoder, and gives up on a rival sooner. */
  FAST,
  ACCURATE
}
