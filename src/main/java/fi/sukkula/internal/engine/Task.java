package fi.sukkula.internal.engine;

import fi.sukkula.internal.segment.Segment;
import fi.sukkula.tree.Reading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something to parse.
 *
 * @param readings a reading for each word, or null to choose them
 * @param mayRunOn whether it comes from running text, and so may yet prove to be several sentences
 */
public record Task(Segment segment, @Nullable List<Reading> readings, boolean mayRunOn) {
  /** A sentence as its punctuation marks it off. */
  public static Task inText(Segment segment) {
    return new Task(segment, null, true);
  }

  /** Exactly one sentence. */
  public static Task sentence(Segment segment, @Nullable List<Reading> readings) {
    return new Task(segment, readings, false);
  }
}
