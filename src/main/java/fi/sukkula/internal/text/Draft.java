package fi.sukkula.internal.text;

import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Placement;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import fi.sukkula.internal.text.Piece.Kind;
import java.util.ArrayList;
import java.util.List;

/** The sentence being collected, with the facts about it that boundary decisions need. */
final class Draft {
  private final List<Piece> pieces = new ArrayList<>(32);
  private final List<Token> tokens = new ArrayList<>(32);
  private final List<Contraction> contractions = new ArrayList<>();
  private final StringBuilder text = new StringBuilder(192);
  private int words;
  private boolean capitals;
  private boolean smallLetters;
  private boolean wrapped;
  private int openBrackets;
  private boolean quoted;

  /** Adds a piece; {@code next} is the one after it in the text. */
  void add(Piece piece, Piece next) {
    if (!pieces.isEmpty()) {
      wrapped |= piece.startsLine();
      if (!piece.isAttached()) {
        text.append(' ');
      }
    }
    text.append(piece.form());
    int start = offset(piece.start());
    int end = offset(piece.end());
    Contractions.Parts parts = Contractions.split(piece, next, words == 0);
    if (parts == null) {
      tokens.add(new Token(piece.form(), start, end, !next.isAttached()));
    } else {
      int seam = offset(piece.part(0, Math.min(parts.seam(), piece.lengthOnLine())).end());
      contractions.add(new Contraction(tokens.size() + 1, tokens.size() + 2, piece.form(), ""));
      tokens.add(new Token(parts.conjunction(), start, seam, false));
      tokens.add(new Token(parts.negation(), seam, end, !next.isAttached()));
    }
    note(piece);
    pieces.add(piece);
  }

  private static int offset(long index) {
    return (int) Math.min(index, Integer.MAX_VALUE);
  }

  private void note(Piece piece) {
    if (piece.isWordOrNumber()) {
      words++;
      capitals = capitals || piece.startsUpper();
      smallLetters = smallLetters || (piece.kind() == Kind.WORD && !piece.isAllCapitals());
    } else if (piece.isOneOf(Characters.OPENING)) {
      openBrackets++;
    } else if (piece.isOneOf(Characters.CLOSING)) {
      openBrackets = Math.max(openBrackets - 1, 0);
    } else if (piece.isOneOf("\"”“„»«")) {
      quoted = !quoted;
    }
  }

  /** The piece at this index, or {@link Piece#END} if there is none. */
  Piece get(int index) {
    return index >= 0 && index < pieces.size() ? pieces.get(index) : Piece.END;
  }

  Piece last() {
    return get(pieces.size() - 1);
  }

  int size() {
    return pieces.size();
  }

  /** The number of tokens, with a contraction as two. */
  int tokens() {
    return tokens.size();
  }

  /** The number of pieces that are words or numbers. */
  int words() {
    return words;
  }

  int characters() {
    return text.length();
  }

  /** Whether the writer uses capitals, so that a small letter says something. */
  boolean hasCapitals() {
    return capitals;
  }

  boolean isAllCapitals() {
    return capitals && !smallLetters;
  }

  /** Whether it has gone on over a line end. */
  boolean isWrapped() {
    return wrapped;
  }

  boolean isInBrackets() {
    return openBrackets > 0;
  }

  boolean isInQuotes() {
    return quoted;
  }

  Segment toSegment() {
    Piece first = get(0);
    Placement.Opening opening =
        first.gap() == Piece.Gap.PARAGRAPH
            ? Placement.Opening.PARAGRAPH
            : Placement.Opening.NOTHING;
    return new Segment(
        text.toString(),
        tokens,
        contractions,
        List.of(),
        new Placement("", first.line(), null, opening));
  }
}
