package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.words.Sense;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a value must meet. A question gives its two halves in different words.
 *
 * @param operand null until it is known
 */
record Limit(Comparison comparison, @Nullable Operand operand) {
  enum Comparison {
    UNSAID,
    SAME,
    LESS,
    GREATER,
    AT_MOST,
    AT_LEAST,
    BETWEEN,
    CONTAINS,
    BEGINS,
    ENDS;

    boolean isOfText() {
      return compareTo(CONTAINS) >= 0;
    }
  }

  sealed interface Operand {}

  /** A number, a time or a text. */
  record Given(Sense literal) implements Operand {}

  /** The mean of what is compared. */
  record Average() implements Operand {}

  record Other(Referent referent) implements Operand {}

  static Limit of(Sense literal) {
    return new Limit(Comparison.UNSAID, new Given(literal));
  }

  @Nullable Sense literal() {
    return operand instanceof Given given ? given.literal() : null;
  }
}
