package fi.sukkula.internal.search;

import fi.sukkula.internal.format.Comments;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.segment.Placement;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts CoNLL-U at its blank lines, and does no more, so that other threads can do the rest. */
public final class TreebankScanner {
  private static final int LONGEST_SENTENCE = 1 << 24;

  private final String source;
  private final Consumer<TreebankBlock> blocks;
  private @Nullable String document;
  private char[] buffer = new char[1 << 16];
  private long line;
  private long firstLine = 1;

  private boolean begun;
  private boolean afterReturn;

  // Places in the buffer.
  private int start;
  private int lineStart;

  public TreebankScanner(String source, @Nullable String document, Consumer<TreebankBlock> blocks) {
    this.source = source;
    this.document = document;
    this.blocks = blocks;
  }

  public void read(Reader in) throws IOException {
    int end = 0;
    for (int count = in.read(buffer);
        count >= 0;
        count = in.read(buffer, end, buffer.length - end)) {
      scan(end, end + count);
      end += count - start;
      lineStart -= start;
      System.arraycopy(buffer, start, buffer, 0, end);
      start = 0;
      if (end >= LONGEST_SENTENCE) {
        throw new InputException(
            source
                + ":"
                + firstLine
                + ": a sentence has more than "
                + LONGEST_SENTENCE
                + " characters");
      }
      buffer = end < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * end);
    }
    if (!isBlank(0, end)) {
      take(new String(buffer, 0, end) + (lineStart < end ? "\n" : ""));
    }
  }

  private void scan(int from, int to) {
    for (int at = lineEnd(buffer, from, to); at < to; at = lineEnd(buffer, at + 1, to)) {
      endLine(at);
    }
  }

  private static int lineEnd(char[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if ((char) (text[at] - '\n') <= '\r' - '\n' && (text[at] == '\n' || text[at] == '\r')) {
        return at;
      }
    }
    return to;
  }

  private void endLine(int at) {
    boolean secondHalf = afterReturn && at == lineStart && buffer[at] == '\n';
    afterReturn = buffer[at] == '\r';
    line += secondHalf ? 0 : 1;
    if (!isBlank(lineStart, at)) {
      begun |= buffer[lineStart] != '#';
      if (buffer[lineStart] == '#') {
        noteDocument(at);
      }
    } else if (start == lineStart || (begun && !secondHalf)) {
      if (begun) {
        take(new String(buffer, start, lineStart - start));
      }
      start = at + 1;
      firstLine = line + 1;
    }
    lineStart = at + 1;
  }

  private void noteDocument(int end) {
    int key = lineStart + 1;
    while (key < end && buffer[key] <= ' ') {
      key++;
    }
    // Most comments are the long ones that hold the text.
    String named =
        key < end && buffer[key] != 't' && buffer[key] != 's'
            ? Comments.document(
                Normalizer.normalize(new String(buffer, lineStart, end - lineStart)))
            : null;
    document = named == null ? document : named;
  }

  private boolean isBlank(int from, int to) {
    for (int at = from; at < to; at++) {
      if (buffer[at] > ' ') {
        return false;
      }
    }
    return true;
  }

  private void take(String text) {
    if (firstLine == 1 && text.indexOf('\t') < 0) {
      throw new InputException(source + ":1: has no tabs, so it is not CoNLL-U");
    }
    blocks.accept(
        new TreebankBlock(
            text, new Placement(source, firstLine, document, Placement.Opening.NOTHING)));

    begun = false;
  }
}
