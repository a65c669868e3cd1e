package fi.sukkula.internal.segment;

import org.jspecify.annotations.Nullable;

/**
 * Where a sentence stands in its input.
 *
 * @param source the file or stream, as messages name it; empty if it has no name
 * @param line where the sentence or its record starts, from 1; 0 if that is not known
 * @param document the id of its document, if the input has records or is one of several
 */
public record Placement(String source, long line, @Nullable String document, Opening opening) {
  public static final Placement NOWHERE = new Placement("", 0, null, Opening.NOTHING);

  /** The largest thing that the sentence is the first of. */
  public enum Opening {
    NOTHING,
    PARAGRAPH,
    DOCUMENT
  }

  /** As {@code file:line}. */
  public String place() {
    return source + ":" + line;
  }

  Placement continued() {
    return new Placement(source, line, document, Opening.NOTHING);
  }
}
