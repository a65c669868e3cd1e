package fi.sukkula.internal.morphology.paradigm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits the package's text files into lines of fields, without comments. It scans a char array by
 * hand because it runs at start-up, in the interpreter, over the paradigms.
 */
public final class Lines {
  private final char[] text;
  private final List<String> fields = new ArrayList<>();
  private int at;
  private int number;

  public Lines(String text) {
    this.text = text.toCharArray();
  }

  /** The lines of a file of {@code lexicon/}, which the build copies into the jar. */
  public static Lines ofLexicon(String name) {
    return new Lines(new String(resource("/fi/sukkula/lexicon/" + name), StandardCharsets.UTF_8));
  }

  public static byte[] resource(String path) {
    byte[] bytes = optionalResource(path);
    if (bytes == null) {
      throw new IllegalStateException(path + " is missing from the class path");
    }
    return bytes;
  }

  public static byte @Nullable [] optionalResource(String path) {
    // The module looks only on the class path; the class would first search every JDK module.
    try (InputStream in = Lines.class.getModule().getResourceAsStream(path)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Moves to the next line that has fields; false at the end. */
  public boolean next() {
    fields.clear();
    while (fields.isEmpty() && at < text.length) {
      number++;
      readLine();
    }
    return !fields.isEmpty();
  }

  private void readLine() {
    char[] chars = text;
    int i = at;
    boolean comment = false;
    while (i < chars.length && chars[i] != '\n' && chars[i] != '\r') {
      comment |= chars[i] == '#';
      if (comment || chars[i] <= ' ' || chars[i] == '\u00a0') {
        i++;
        continue;
      }
      int start = i;
      while (i < chars.length && chars[i] > ' ' && chars[i] != '\u00a0') {
        i++;
      }
      fields.add(new String(chars, start, i - start));
    }
    boolean crlf = i + 1 < chars.length && chars[i] == '\r' && chars[i + 1] == '\n';
    at = i + (crlf ? 2 : 1);
  }

  /** The current line's fields, valid until the next call of {@link #next}. */
  public List<String> fields() {
    return fields;
  }

  public int number() {
    return number;
  }
}
