package fi.sukkula.internal.engine;

import fi.sukkula.internal.ranking.encoder.Network;
import org.jspecify.annotations.Nullable;

/** How an {@link Engine} chooses among the moves that the grammar licenses. */
public enum Mode {
  /** The first production that matches wins. */
  RULE_ORDER,
  /** Ranks with the small encoder, and gives up on a rival sooner. */
  FAST,
  ACCURATE;

  /** The encoder's weights, read at the first call. */
  @Nullable Network network() {
    return switch (this) {
      case RULE_ORDER -> null;
      case FAST -> Network.fast();
      case ACCURATE -> Network.accurate();
    };
  }
}
