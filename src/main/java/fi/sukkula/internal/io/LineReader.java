package fi.sukkula.internal.io;

import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads lines that end in LF, CRLF or CR, and refuses one that would fill the memory. */
public final class LineReader {
  /** Room for the longest word that text may have, as both form and lemma. */
  static final int MAX_CHARACTERS = 5_000_000;

  private final Reader in;
  private final String name;
  private final char[] buffer = new char[8192];
  private int at;
  private int end;
  private boolean afterReturn;
  private long number;

  /** Reads lazily from a reader that the caller closes; the name is for messages. */
  public LineReader(Reader in, String name) {
    this.in = in;
    this.name = name;
  }

  /**
   * The next line without its end, or null after the last. It never waits for more than that.
   *
   * @throws InputException if the line is too long
   */
  public @Nullable String next() throws IOException {
    number++;
    StringBuilder begun = new StringBuilder(0);
    while (at < end || fill()) {
      if (afterReturn && buffer[at] == '\n') {
        at++;
      }
      afterReturn = false;
      int start = at;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      if (begun.append(buffer, start, at - start).length() > MAX_CHARACTERS) {
        throw new InputException(
            name + ":" + number + ": a line has more than " + MAX_CHARACTERS + " characters");
      }
      if (at < end) {
        afterReturn = buffer[at++] == '\r';
        return begun.toString();
      }
    }
    return begun.isEmpty() ? null : begun.toString();
  }

  private boolean fill() throws IOException {
    at = 0;
    end = in.read(buffer, 0, buffer.length);
    return end > 0;
  }
}
