package fi.sukkula.internal.text;

import fi.sukkula.internal.text.Piece.Kind;

/**
 * Decides for {@link Segmenter} whether a sentence ends between the draft and the next piece. Full
 * stops that belong to a word are already part of it. {@link Layout} finds the ends without a mark.
 */
final class Boundaries {
  private static final String CLOSERS = Characters.QUOTES + Characters.CLOSING;
  private static final int LONGEST_CLOSE = 8;
  private static final int LONGEST_SPEAKER = 3;

  private Boundaries() {}

  static boolean endsHere(Draft draft, Pieces ahead) {
    Piece next = ahead.peek(0);
    if (draft.words() == 0) {
      return next.startsLine() && draft.size() > 0 && Layout.isRule(draft.last());
    }
    if (!draft.last().isWordOrNumber()) {
      int stop = finalStop(draft);
      if (stop >= 0) {
        return !trails(draft, ahead) && endsAfterStop(draft, stop, ahead);
      }
    }
    return Layout.endsHere(draft, ahead);
  }

  /** The index of a stop or emoticon that only closing signs follow, or -1. */
  private static int finalStop(Draft draft) {
    for (int i = draft.size() - 1; i >= draft.size() - LONGEST_CLOSE; i--) {
      Piece piece = draft.get(i);
      if (piece.kind() == Kind.STOP || piece.kind() == Kind.EMOTICON) {
        return i;
      }
      if (!piece.isOneOf(CLOSERS)) {
        break;
      }
    }
    return -1;
  }

  /** Whether the next piece still belongs to the sentence's end. */
  private static boolean trails(Draft draft, Pieces ahead) {
    Piece next = ahead.peek(0);
    if (next.kind() == Kind.STOP) {
      // A detached ellipsis may instead lead into the next sentence.
      return next.isAttached() || next.isOneOf(".!?") || !ahead.peek(1).isWordOrNumber();
    }
    if (next.isOneOf(Characters.QUOTES)) {
      Piece after = ahead.peek(1);
      boolean opens = after.isAttached() && after.isWordOrNumber();
      return next.isAttached()
          ? !opens || draft.isInQuotes()
          : after.isEnd() || (draft.isInQuotes() && !after.isAttached());
    }
    return next.kind() == Kind.EMOTICON || next.isOneOf(",;:" + Characters.CLOSING);
  }

  private static boolean endsAfterStop(Draft draft, int index, Pieces ahead) {
    Piece stop = draft.get(index);
    Piece next = ahead.peek(0);
    boolean closed = index < draft.size() - 1;
    if (next.startsLine() && Layout.startsItem(draft, ahead)) {
      return true;
    }
    Piece word = next.isWordOrNumber() || ahead.peek(1).isEnd() ? next : ahead.peek(1);
    if (closed && draft.last().isOneOf(Characters.CLOSING) && isAside(draft, index)) {
      return Cues.opensSentence(word) || (stop.is('.') && word.startsUpper());
    }
    if (stop.kind() == Kind.EMOTICON) {
      return word.startsUpper() || draft.get(index - 1).kind() == Kind.STOP;
    }
    if (stop.is('.')) {
      return !(word.startsLower() && (closed || draft.isInBrackets()) && draft.hasCapitals());
    }
    boolean ellipsis = !stop.isOneOf("!?");
    boolean speech = closed || draft.get(0).isOneOf(Characters.DASHES);
    if (next.kind() == Kind.WORD && Characters.isDash(next.form().charAt(0))) {
      // A title ends, and its compound goes on: Missä olet? -ohjelma.
      return false;
    }
    if (word.startsLower()) {
      boolean embedded = speech || draft.isInBrackets() || draft.isInQuotes();
      // The mark may be part of a name, as in Mamma Mia! and Jeopardy!.
      boolean name = index > 1 && draft.get(index - 1).isCapitalised();
      return !ellipsis && !embedded && !name && !isReported(ahead);
    }
    if (ellipsis && draft.isAllCapitals() && word.isAllCapitals()) {
      return Cues.opensSentence(word);
    }
    return !speech || !isReported(ahead);
  }

  /** Whether the bracket just closed is inside the sentence: <i>voitti (vihdoin!) Ruotsin</i>. */
  private static boolean isAside(Draft draft, int stop) {
    for (int i = stop - 1; i > 0 && i > stop - Pieces.HORIZON; i--) {
      if (draft.get(i).isOneOf(Characters.OPENING)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a speaker and a verb of saying follow, and not a sentence with its own content. */
  private static boolean isReported(Pieces ahead) {
    if (ahead.peek(0).isCapitalised() && Cues.opensSentence(ahead.peek(0))) {
      return false;
    }
    for (int i = 0; i <= LONGEST_SPEAKER && ahead.peek(i).kind() == Kind.WORD; i++) {
      if (Cues.isReporting(ahead.peek(i))) {
        return !ahead.peek(i + 1).isOneOf(",:");
      }
    }
    return false;
  }
}
