package fi.sukkula.internal.io;

import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reader that {@link TextFiles} hands out. It asks the stream for more only when it has no
 * character to give, so a pipe is answered as it fills, and reports every fault with its place.
 */
final class DecodingReader extends Reader {
  private static final int BUFFER_SIZE = 1 << 15;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final InputStream in;
  private final String name;
  private final @Nullable Charset given;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(2 * BUFFER_SIZE).flip();
  private final GuessingDecoder guesser = new GuessingDecoder();
  private @Nullable CharsetDecoder decoder;
  private boolean identified;
  private boolean begun;
  private boolean ended;
  private boolean malformed;
  private long line = 1;
  private char previous;

  DecodingReader(InputStream in, String name, @Nullable Charset given) {
    this.in = in;
    this.name = name;
    this.given = given;
  }

  /** Reads the first bytes to choose the encoding, or to refuse what is no text. */
  void identify() {
    FileType type;
    do {
      fill();
      type = new FileType(bytes.array(), bytes.limit());
    } while (!ended && type.isUndecided());
    String kind = type.binaryKind(given);
    if (kind != null) {
      throw new InputException(name + ": is " + kind + ", not text; save it as plain text first");
    }
    Charset charset = type.wideCharset();
    // Plain "UTF-16" names no byte order, so the bytes may tell it.
    if (given != null && (charset == null || !given.equals(StandardCharsets.UTF_16))) {
      charset = given;
    }
    decoder = charset == null ? null : charset.newDecoder();
    identified = true;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      return 0;
    }
    if (!identified) {
      identify();
    }
    while (!chars.hasRemaining()) {
      decode();
      if (!chars.hasRemaining() && !malformed) {
        if (ended) {
          return -1;
        }
        fill();
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decode() {
    chars.clear();
    if (decoder == null) {
      guesser.decode(bytes, chars, ended);
    } else if (malformed) {
      chars.flip();
      throw new InputException(name + ":" + line + ": the bytes are not " + decoder.charset());
    } else {
      // The text before a fault is still delivered; the next call reports it.
      malformed = decoder.decode(bytes, chars, ended).isError();
      countLines();
    }
    chars.flip();
    if (!begun && chars.hasRemaining()) {
      begun = true;
      chars.position(chars.get(0) == BYTE_ORDER_MARK ? 1 : 0);
    }
  }

  private void countLines() {
    for (int i = 0; i < chars.position(); i++) {
      char c = chars.get(i);
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      }
      previous = c;
    }
  }

  private void fill() {
    bytes.compact();
    try {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0));
    } catch (IOException e) {
      throw Faults.cannotRead(name, e);
    } finally {
      bytes.flip();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
