package fi.sukkula;

import java.util.Objects;

/** A text with the id that its sentences will carry. */
public record Document(String id, String text) {
  /** Neither may be null. */
  public Document {
    Objects.requireNonNull(id);
    Objects.requireNonNull(text);
  }
}
