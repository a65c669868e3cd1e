package fi.sukkula.internal.input;

import org.jspecify.annotations.Nullable;

/** A document from a file of records. Without an id of its own, its place is its id. */
public record TextRecord(String id, String text, long line) {
  static TextRecord of(@Nullable String id, String text, String file, long line) {
    String own = id == null ? "" : Fields.oneLine(id);
    return new TextRecord(own.isEmpty() ? file + ":" + line : own, text, line);
  }
}
