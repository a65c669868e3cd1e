package fi.sukkula.internal.query.logic;

import org.jspecify.annotations.Nullable;

/**
 * The {@code count} best rows by a measure, or those in the {@code nth} place.
 *
 * @param within what groups the rows, if each group has its own best
 */
public record Rank(Measure measure, boolean high, int nth, int count, @Nullable Measure within) {
  Rank by(Measure other) {
    return new Rank(other, high, nth, count, within);
  }
}
