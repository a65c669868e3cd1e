package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Rank;

/**
 * The {@code count} highest or lowest, or those in the {@code nth} place.
 *
 * @param ofAmount whether the word is like eniten, which also counts rows, and not like suurin
 */
record Extreme(boolean high, boolean ofAmount, int nth, int count) {
  Rank by(Measure measure) {
    return new Rank(measure, high, nth, count, null);
  }
}
