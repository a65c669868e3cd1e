package fi.sukkula.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.primitives.Bytes;
import fi.sukkula.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Opens text as people save it: UTF-8, UTF-16 or Windows-1252. Every fault, in opening or later in
 * reading, is an {@link InputException}.
 */
public final class TextFiles {
  static final int MAX_CHARACTERS = 20_000_000;

  private static final int SMALLEST_BLOCK = 1 << 16;
  private static final int LARGEST_BLOCK = 1 << 23;
  private static final int SAMPLE = 4096;

  /** Tabs, line and page ends, the DOS end mark and a terminal's escape all occur in text. */
  private static final CharMatcher CONTROLS =
      CharMatcher.inRange('\0', '\37').and(CharMatcher.noneOf("\t\n\13\f\r\32\33"));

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
      Charset known = charset != null ? charset : encodingOf(file);
      // Only this kind of stream can tell how much a named pipe has ready.
      boolean piped = known == null && Files.exists(file) && !Files.isRegularFile(file);
      InputStream in = piped ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
      try {
        InputStream bytes = unpacked(in, file);
        InputStreamReader decoded = decode(bytes, file.toString(), known);
        return new PlacedReader(() -> decoded, bytes, file.toString());
      } catch (InputException e) {
        in.close();
        throw e;
      }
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
    return new PlacedReader(Suppliers.memoize(() -> decode(in, name, charset)), in, name);
  }

  /** The encoding that the whole of a file shows, or null if it cannot be read twice. */
  public static @Nullable Charset encodingOf(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    try (InputStream in = Files.newInputStream(file);
        InputStream bytes = unpacked(in, file)) {
      return detect(bytes);
    } catch (EOFException | ZipException damaged) {
      // The text before the damage is still read, and then the fault is met again.
      return null;
    }
  }

  /** The bytes of a file, unpacked if its name ends in {@code .gz}. */
  public static InputStream unpacked(InputStream in, Path file) {
    try {
      return Ascii.toLowerCase(file.toString()).endsWith(".gz")
          ? new GZIPInputStream(in, SMALLEST_BLOCK)
          : in;
    } catch (IOException e) {
      throw Faults.cannotRead(file.toString(), e);
    }
  }

  /** Goes by the first block, which is as much as can be had without waiting for more. */
  private static InputStreamReader decode(InputStream in, String name, @Nullable Charset charset) {
    try {
      int ready = charset == null ? Math.min(in.available(), LARGEST_BLOCK) : 0;
      byte[] block = new byte[Math.max(SMALLEST_BLOCK, ready)];
      int size = Math.max(0, in.read(block));
      Charset chosen =
          charset != null
              ? charset
              : detect(new ByteArrayInputStream(block, 0, wholeCharacters(block, size)));
      requireText(new String(block, 0, Math.min(size, SAMPLE), chosen), name);
      InputStream first = new ByteArrayInputStream(block, 0, size);
      return new InputStreamReader(new SequenceInputStream(first, in), chosen.newDecoder());
    } catch (IOException e) {
      throw Faults.cannotRead(name, e);
    }
  }

  /** A block may end inside a character of UTF-8, and would then look like another encoding. */
  private static int wholeCharacters(byte[] block, int size) {
    int end = size;
    while (end > 0 && (block[end - 1] & 0xC0) == 0x80) {
      end--;
    }
    return end > 0 && block[end - 1] <= (byte) 0xF4 ? end - 1 : end;
  }

  /** Short Finnish texts are sometimes taken for Hebrew or Thai, so only some answers count. */
  private static Charset detect(InputStream in) throws IOException {
    // The detector overlooks a byte-order mark unless its first read has four bytes.
    byte[] start = in.readNBytes(4);
    byte[] padded = start.length == 2 ? Bytes.concat(start, new byte[] {'\n', '\n'}) : start;
    String detected =
        UniversalDetector.detectCharset(
            new SequenceInputStream(new ByteArrayInputStream(padded), in));
    boolean likely = detected != null && detected.matches("UTF-.*|WINDOWS-1252");
    return likely ? Charset.forName(detected) : UTF_8;
  }

  private static void requireText(String start, String name) {
    // These two may be printable throughout.
    if (start.startsWith("%PDF-") || start.startsWith("{\\rtf")) {
      throw new InputException(
          name + ": is a PDF or RTF document, not text; save it as plain text first");
    }
    // Random bytes are one tenth control characters; a stray one does not make text binary.
    int controls = CONTROLS.countIn(start);
    if (controls >= 3 && controls * 30 >= start.length()) {
      throw new InputException(
          name
              + ": is a binary file, not text; save it as plain text first, or if it is UTF-16 without a byte-order mark, say --encoding UTF-16LE");
    }
  }
}
