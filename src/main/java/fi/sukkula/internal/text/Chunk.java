package fi.sukkula.internal.text;

import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.text.Piece.Gap;
import fi.sukkula.internal.text.Piece.Kind;
import java.util.Arrays;

/**
 * The characters between two spaces, normalised, with the way back from each to its place in the
 * text as given.
 */
final class Chunk {
  private static final int[] UNCHANGED = {};
  static final Chunk EMPTY = new Chunk("", true, Gap.PARAGRAPH, 0, 1);
  private static final char JOINER = 0x200D;

  /** Composing sorts a letter's marks in quadratic time, so it gets only so many at once. */
  private static final int MAX_CLUSTER = 32;

  private final Gap gap;
  private final long offset;
  private final long line;
  private final String text;
  private int[] starts = UNCHANGED;
  private int[] ends = UNCHANGED;

  /** {@code plain} promises that normalising would change nothing. */
  Chunk(String given, boolean plain, Gap gap, long offset, long line) {
    this.gap = gap;
    this.offset = offset;
    this.line = line;
    this.text = plain ? given : normalise(given);
  }

  private String normalise(String given) {
    StringBuilder out = new StringBuilder(given.length());
    int from = 0;
    while (from < given.length()) {
      if (Normalizer.isInvisible(given.charAt(from))) {
        from++;
        continue;
      }
      int to = clusterEnd(given, from);
      int first = out.length();
      out.append(Normalizer.normalize(given.substring(from, to)));
      if (out.length() > starts.length) {
        starts = Arrays.copyOf(starts, out.length() + given.length());
        ends = Arrays.copyOf(ends, starts.length);
      }
      Arrays.fill(starts, first, out.length(), from);
      Arrays.fill(ends, first, out.length(), to);
      from = to;
    }
    return out.toString();
  }

  /** The end of a character with its marks, or of emoji that are joined into one. */
  private static int clusterEnd(String given, int from) {
    int end = given.offsetByCodePoints(from, 1);
    int at = end;
    while (at < given.length() && at - from < MAX_CLUSTER) {
      int point = given.codePointAt(at);
      boolean joined =
          given.charAt(at - 1) == JOINER
              && Characters.isEmoji(point)
              && Characters.isEmoji(given.codePointAt(from));
      if (Normalizer.isInvisible(given.charAt(at))) {
        at++;
      } else if (joined || Characters.isMark(point)) {
        at += Character.charCount(point);
        end = at;
      } else {
        break;
      }
    }
    return end;
  }

  String text() {
    return text;
  }

  Gap gap() {
    return gap;
  }

  long line() {
    return line;
  }

  long startOf(int index) {
    return offset + (starts.length > 0 ? starts[index] : index);
  }

  Piece piece(int from, int to, Kind kind) {
    return new Piece(
        text.substring(from, to),
        kind,
        from == 0 ? gap : Gap.NONE,
        this,
        from,
        offset + (ends.length > 0 ? ends[to - 1] : to));
  }
}
