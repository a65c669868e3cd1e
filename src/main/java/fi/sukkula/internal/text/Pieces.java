package fi.sukkula.internal.text;

import fi.sukkula.internal.text.Piece.Gap;
import fi.sukkula.internal.text.Piece.Kind;

/**
 * The pieces of a text, with a bounded look ahead that stops at the end of the paragraph. Nothing
 * is read before it is asked for.
 */
final class Pieces {
  /** How far {@link #peek} can see; a power of two. */
  static final int HORIZON = 64;

  private final Chunks chunks;
  private final Scanner scanner = new Scanner();
  private final Piece[] ring = new Piece[HORIZON];
  private int first;
  private int count;
  private boolean paragraphEnded;
  private boolean textEnded;
  private Piece latest = Piece.END;
  private boolean lineStartedWithDash;

  Pieces(Chunks chunks) {
    this.chunks = chunks;
  }

  /** The piece so many ahead, or {@link Piece#END} past the paragraph or the horizon. */
  Piece peek(int ahead) {
    while (ahead >= count) {
      if (paragraphEnded || ahead >= HORIZON) {
        return Piece.END;
      }
      scan();
    }
    return ring[(first + ahead) & (HORIZON - 1)];
  }

  /** Removes the next piece, which must exist. */
  Piece take() {
    Piece piece = peek(0);
    ring[first] = Piece.END;
    first = (first + 1) & (HORIZON - 1);
    count--;
    return piece;
  }

  /** Removes the first character of the next piece, which must have more. */
  Piece takeFirstCharacter() {
    Piece whole = peek(0);
    ring[first] = whole.part(1, whole.form().length());
    return whole.part(0, 1);
  }

  /** Moves on to the next paragraph if this one is used up. Returns whether any piece is left. */
  boolean hasMore() {
    while (peek(0).isEnd() && !textEnded) {
      paragraphEnded = false;
    }
    return count > 0;
  }

  private void scan() {
    if (!scanner.hasNext()) {
      Chunks.Found found = chunks.advance();
      if (found != Chunks.Found.CHUNK) {
        paragraphEnded = true;
        textEnded = found == Chunks.Found.TEXT_END;
        return;
      }
      scanner.start(chunks.chunk(), dashMayStartWord(chunks.chunk().gap()));
    }
    latest = scanner.next();
    if (latest.startsLine()) {
      lineStartedWithDash = latest.is('-');
    }
    ring[(first + count++) & (HORIZON - 1)] = latest;
  }

  /** The hyphen of <i>-elokuva</i> follows a name; at the head of an item it is a bullet. */
  private boolean dashMayStartWord(Gap gap) {
    return gap == Gap.LINE
        ? !lineStartedWithDash && latest.kind() != Kind.STOP && !latest.is(':')
        : gap != Gap.PARAGRAPH;
  }
}
