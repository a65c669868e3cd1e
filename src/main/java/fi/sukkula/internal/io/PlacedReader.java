package fi.sukkula.internal.io;

import fi.sukkula.io.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Supplier;

/** Drops a byte-order mark, and words each fault in reading as a line with its place. */
final class PlacedReader extends Reader {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final int PIECE = 128;

  private final Supplier<InputStreamReader> in;
  private final Closeable source;
  private final String name;

  private boolean begun;
  private long line = 1;
  private char previous;

  PlacedReader(Supplier<InputStreamReader> in, Closeable source, String name) {
    this.in = in;
    this.source = source;
    this.name = name;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    int count = readUpToFault(target, offset, length);
    if (!begun && count > 0) {
      begun = true;
      if (target[offset] == BYTE_ORDER_MARK) {
        System.arraycopy(target, offset + 1, target, offset, --count);
        if (count == 0) {
          return read(target, offset, length);
        }
      }
    }
    countLines(target, offset, offset + count);
    return count;
  }

  /** One comparison passes over all else, tabs too, which a branch would keep guessing wrong. */
  private void countLines(char[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if ((char) (text[at] - '\n') <= '\r' - '\n'
          && (text[at] == '\r'
              || (text[at] == '\n' && (at == from ? previous : text[at - 1]) != '\r'))) {
        line++;
      }
    }
    previous = to > from ? text[to - 1] : previous;
  }

  private int readUpToFault(char[] target, int offset, int length) {
    Arrays.fill(target, offset, offset + length, '\0');
    try {
      return readInPieces(in.get(), target, offset, length);
    } catch (CharacterCodingException e) {
      // The text before the fault is already in the array, and the next read meets the fault again.
      int count = length;
      while (count > 0 && target[offset + count - 1] == 0) {
        count--;
      }
      if (count > 0) {
        return count;
      }
      throw new InputException(
          name
              + ":"
              + line
              + ": the bytes are not "
              + Charset.forName(in.get().getEncoding())
              + "; save it as UTF-8, or name an input's encoding with --encoding",
          e);
    } catch (IOException e) {
      throw Faults.cannotRead(name, e);
    }
  }

  /** The JDK's decoder is quick only up to the first letter outside ASCII in each call. */
  private static int readInPieces(Reader decoded, char[] target, int offset, int length)
      throws IOException {
    int count = 0;
    do {
      int more = decoded.read(target, offset + count, Math.min(PIECE, length - count));
      if (more < 0) {
        return count == 0 ? more : count;
      }
      count += more;
    } while (count < length && decoded.ready());
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
