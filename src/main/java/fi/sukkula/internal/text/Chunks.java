package fi.sukkula.internal.text;

import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.text.Piece.Gap;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Cuts a stream at white space for {@link Pieces}. It reads no further than the character that ends
 * a chunk or a paragraph, so a pipe is answered at once.
 */
final class Chunks {
  /** What {@link #advance} found. */
  enum Found {
    CHUNK,
    PARAGRAPH_END,
    TEXT_END
  }

  private final Reader in;
  private final int lineEndsPerParagraph;
  private final Consumer<String> warnings;
  private char[] buffer = new char[1 << 12];
  private int position;
  private int limit;
  private long bufferOffset;
  private boolean ended;
  private boolean afterCarriageReturn;
  private int lineEnds;
  private long line = 1;
  private Gap nextGap = Gap.PARAGRAPH;
  private Chunk chunk = Chunk.EMPTY;

  Chunks(Reader in, boolean sentencePerLine, Consumer<String> warnings) {
    this.in = in;
    this.lineEndsPerParagraph = sentencePerLine ? 1 : 2;
    this.warnings = warnings;
  }

  /** The chunk that was found last. */
  Chunk chunk() {
    return chunk;
  }

  Found advance() {
    while (position < limit || fill(position)) {
      char c = buffer[position];
      if (Normalizer.isSpace(c)) {
        position++;
        if (skipSpace(c)) {
          return Found.PARAGRAPH_END;
        }
      } else {
        afterCarriageReturn = false;
        readChunk();
        if (!chunk.text().isEmpty()) {
          nextGap = Gap.NONE;
          lineEnds = 0;
          return Found.CHUNK;
        }
      }
    }
    return Found.TEXT_END;
  }

  /** Returns whether this character ends a paragraph. */
  private boolean skipSpace(char c) {
    boolean endsLine = Normalizer.isLineEnd(c) && !(c == '\n' && afterCarriageReturn);
    afterCarriageReturn = c == '\r';
    if (endsLine) {
      line++;
    }
    if (nextGap == Gap.PARAGRAPH) {
      return false;
    }
    if (endsLine) {
      boolean paragraphSeparator = c == 0x2029;
      nextGap = ++lineEnds == lineEndsPerParagraph || paragraphSeparator ? Gap.PARAGRAPH : Gap.LINE;
    } else if (nextGap == Gap.NONE) {
      nextGap = Gap.SPACE;
    }
    return nextGap == Gap.PARAGRAPH;
  }

  private void readChunk() {
    int length = 0;
    boolean plain = true;
    while (position < limit || fill(position - length)) {
      char c = buffer[position];
      if (Normalizer.isSpace(c)) {
        break;
      }
      if (length >= Segmenter.MAX_CHARACTERS
          && !Character.isSurrogatePair(buffer[position - 1], c)) {
        warnings.accept(
            "line " + line + ": a word is cut after " + Segmenter.MAX_CHARACTERS + " characters");
        break;
      }
      plain &= Normalizer.isPlain(c);
      position++;
      length++;
    }
    int start = position - length;
    chunk =
        new Chunk(new String(buffer, start, length), plain, nextGap, bufferOffset + start, line);
  }

  /** Reads more, keeping the buffer from this index on. Returns false at the end of the text. */
  private boolean fill(int keep) {
    if (ended) {
      return false;
    }
    if (keep > 0) {
      System.arraycopy(buffer, keep, buffer, 0, limit - keep);
      bufferOffset += keep;
      position -= keep;
      limit -= keep;
    } else if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    try {
      int count;
      do {
        count = in.read(buffer, limit, buffer.length - limit);
      } while (count == 0);
      ended = count < 0;
      limit += Math.max(count, 0);
      return !ended;
    } catch (IOException e) {
      throw new InputException("line " + line + ": cannot read: " + e.getMessage(), e);
    }
  }
}
