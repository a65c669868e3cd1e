package fi.sukkula.internal.io;

import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Opens text as people save it: UTF-8, UTF-16, Windows-1252, Latin-1 or Latin-9, with or without a
 * byte-order mark. Every fault, in opening or later in reading, is an {@link InputException}.
 */
public final class TextFiles {
  static final int MAX_CHARACTERS = 20_000_000;

  private TextFiles() {}

  /** The whole file, {@linkplain Normalizer#normalize normalised}. */
  public static String read(Path file) {
    try (Reader reader = open(file, null)) {
      StringBuilder text = new StringBuilder();
      char[] buffer = new char[8192];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        if (text.append(buffer, 0, count).length() > MAX_CHARACTERS) {
          throw new InputException(
              file + ": has more than " + MAX_CHARACTERS + " characters; split it into several");
        }
      }
      return Normalizer.normalize(text.toString());
    } catch (IOException e) {
      throw Faults.cannotRead(file.toString(), e);
    }
  }

  /**
   * Streams a file's characters without the byte-order mark but otherwise as they are.
   *
   * @param charset the encoding, or null to detect it
   */
  public static Reader open(Path file, @Nullable Charset charset) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    try {
      DecodingReader reader =
          new DecodingReader(Files.newInputStream(file), file.toString(), charset);
      try {
        reader.identify();
      } catch (InputException e) {
        reader.close();
        throw e;
      }
      return reader;
    } catch (IOException e) {
      throw Faults.cannotRead(file.toString(), e);
    }
  }

  /**
   * Streams the characters of a pipe or other stream, which is not touched before the first read.
   *
   * @param name what to call it in messages
   * @param charset the encoding, or null to detect it
   */
  public static Reader open(InputStream in, String name, @Nullable Charset charset) {
    return new DecodingReader(in, name, charset);
  }
}
