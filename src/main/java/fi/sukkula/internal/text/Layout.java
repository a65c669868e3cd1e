package fi.sukkula.internal.text;

import fi.sukkula.internal.text.Piece.Kind;

/**
 * Finds for {@link Boundaries} the ends that no full stop marks: those of headings and list items.
 * A line end alone never decides, because text may be hard-wrapped.
 */
final class Layout {
  /** The last three are those of Word's symbol fonts. */
  private static final String BULLETS = "•◦▪▫■□●○‣⁃►▶∙◆◇❖➢➤\uF0B7\uF0A7\uF0D8";

  private static final String PLAIN_BULLETS = Characters.DASHES + "*+·>";
  private static final int LONGEST_HEADING = 12;
  private static final int SHORT_LINE = 30;
  private static final int LONG_LINE = 40;
  private static final int LEGAL_LENGTH = 40;
  private static final int LONGEST_TITLE = 6;

  private Layout() {}

  static boolean endsHere(Draft draft, Pieces ahead) {
    Piece next = ahead.peek(0);
    if (next.isAttached()) {
      return false;
    }
    if (next.startsLine() && (startsItem(draft, ahead) || isHeadingLine(draft, ahead))) {
      return true;
    }
    if (draft.words() >= LEGAL_LENGTH && endsRecital(draft, ahead)) {
      return true;
    }
    if (next.startsLower() && next.form().length() > 1) {
      return false;
    }
    if (draft.size() == 2 && draft.get(0).kind() == Kind.NUMBER && Cues.isSection(draft.last())) {
      return next.isCapitalised() || (next.is('1') && isMarker(ahead, 0));
    }
    return next.isCapitalised() ? endsBeforeCapital(draft, ahead) : startsInlineItem(draft, ahead);
  }

  /** Laws chain whole paragraphs with semicolons or numbers, and the treebank parts them. */
  private static boolean endsRecital(Draft draft, Pieces ahead) {
    if (draft.isInBrackets() || !draft.last().isOneOf(",;")) {
      return false;
    }
    return draft.last().is(';') || (ahead.peek(0).is('(') && isMarker(ahead, 1));
  }

  /** A line such as --- or ===. */
  static boolean isRule(Piece piece) {
    return piece.kind() == Kind.SYMBOL && piece.form().length() >= 3 && piece.startsLine();
  }

  /** Whether the next piece, which starts a line, is the bullet or number of a list item. */
  static boolean startsItem(Draft draft, Pieces ahead) {
    Piece next = ahead.peek(0);
    if (next.isOneOf(BULLETS) || isHashes(next)) {
      return true;
    }
    if (!isMarker(ahead, 0)) {
      return false;
    }
    boolean afterItem =
        next.isOneOf(PLAIN_BULLETS) ? draft.get(0).is(next.last()) : isNumbered(draft);
    boolean heading = isWholeLine(draft) && isShort(draft) && !isBulleted(draft);
    if (afterItem || heading || draft.last().is(':')) {
      return true;
    }
    for (int i = 1; !ahead.peek(i).isEnd(); i++) {
      if (ahead.peek(i).startsLine()) {
        return ahead.peek(i).kind() == next.kind() && isMarker(ahead, i);
      }
    }
    return false;
  }

  /** Whether a bullet, or a label such as 1. or a), stands so many pieces ahead. */
  private static boolean isMarker(Pieces ahead, int index) {
    Piece piece = ahead.peek(index);
    if (piece.isOneOf(PLAIN_BULLETS)) {
      return true;
    }
    if (!isLabel(piece) || !ahead.peek(index + 1).isAttached()) {
      return false;
    }
    Piece first = ahead.peek(index + 2);
    return !first.startsLine()
        && (ahead.peek(index + 1).is(')')
            || (ahead.peek(index + 1).is('.') && !piece.startsUpper() && !Cues.isMonth(first)));
  }

  private static boolean isLabel(Piece piece) {
    return piece.isWordOrNumber() && piece.form().length() <= (piece.kind() == Kind.WORD ? 1 : 2);
  }

  private static boolean isHashes(Piece piece) {
    return piece.kind() == Kind.SYMBOL && piece.last() == '#';
  }

  private static boolean isBulleted(Draft draft) {
    return draft.get(0).isOneOf(PLAIN_BULLETS) || draft.get(0).isOneOf(BULLETS);
  }

  private static boolean isNumbered(Draft draft) {
    Piece first = draft.get(0);
    return (first.last() == '.' && first.isWordOrNumber() && first.form().length() <= 3)
        || (isLabel(first) && draft.get(1).is(')'));
  }

  private static boolean isWholeLine(Draft draft) {
    return draft.get(0).startsLine() && !draft.isWrapped();
  }

  private static boolean isShort(Draft draft) {
    return draft.characters() < SHORT_LINE;
  }

  /** Whether the draft is a line that was ended on purpose. */
  private static boolean isHeadingLine(Draft draft, Pieces ahead) {
    Piece next = ahead.peek(0);
    if (isRule(next) || isHashes(draft.get(0))) {
      return true;
    }
    if (!isWholeLine(draft) || !mayEndHeading(draft)) {
      return false;
    }
    boolean withoutCapitals = next.startsLower() && !draft.hasCapitals() && !Cues.isJoiner(next);
    if (!next.startsUpper() && !withoutCapitals) {
      return false;
    }
    if (next.isCapitalised() && Cues.opensSentence(next) && !Cues.mayPrecedeTitle(draft.last())) {
      return true;
    }
    // Wrapping would have kept the next word on this line, had it room by so wide a margin.
    int needed = draft.characters() + 1 + next.form().length();
    int width = 0;
    for (int i = 0; i == 0 || !ahead.peek(i).startsLine(); i++) {
      width += ahead.peek(i).form().length() + (ahead.peek(i).isAttached() ? 0 : 1);
    }
    boolean marked = isBulleted(draft) || isNumbered(draft) || draft.words() == 1;
    return (marked && !withoutCapitals)
        ? width > needed + needed / 4
        : width > LONG_LINE && width > needed + needed / 2;
  }

  private static boolean mayEndHeading(Draft draft) {
    Piece last = draft.last();
    if (draft.isInBrackets() || draft.isInQuotes()) {
      return false;
    }
    return last.isWordOrNumber()
        ? last.last() != '.' && last.last() != '-' && !Cues.isJoiner(last)
        : last.isOneOf(Characters.CLOSING + Characters.QUOTES);
  }

  /** A heading that has lost its line end, in front of a capitalised word. */
  private static boolean endsBeforeCapital(Draft draft, Pieces ahead) {
    Piece last = draft.last();
    if (draft.words() > LONGEST_HEADING || !mayEndHeading(draft)) {
      return false;
    }
    if (draft.isAllCapitals() && draft.words() > 1 && last.form().length() > 4) {
      return true;
    }
    if (!Cues.opensSentence(ahead.peek(0))) {
      return false;
    }
    // A label such as (3) belongs to the sentence after it.
    boolean label = draft.words() == 1 && (last.kind() != Kind.WORD || isNumbered(draft));
    return !label && !mayBeTitle(draft, ahead);
  }

  /** The title of a work may start with any word: <i>Linnan Täällä Pohjantähden alla</i>. */
  private static boolean mayBeTitle(Draft draft, Pieces ahead) {
    Piece last = draft.last();
    boolean author = last.startsUpper() && last.last() == 'n';
    if (author || Cues.mayPrecedeTitle(last) || Cues.opensSentence(draft.get(0))) {
      return true;
    }
    if (!ahead.peek(1).isWordOrNumber() || ahead.peek(1).startsUpper()) {
      return true;
    }
    for (int i = 1; i <= LONGEST_TITLE; i++) {
      Piece piece = ahead.peek(i);
      if (piece.kind() == Kind.WORD && Characters.isDash(piece.form().charAt(0))) {
        return true;
      }
      // What is too short for a sentence is more likely a name.
      if (i <= 2 && !piece.isWordOrNumber() && !piece.is(',')) {
        return true;
      }
    }
    return false;
  }

  /** The next item of a list that has lost its line ends. */
  private static boolean startsInlineItem(Draft draft, Pieces ahead) {
    Piece next = ahead.peek(0);
    if (next.isOneOf(BULLETS) || next.is('*')) {
      Piece first = ahead.peek(1);
      boolean bullet =
          !next.is('*')
              || draft.get(0).is('*')
              || first.isCapitalised()
              || Cues.isMonth(ahead.peek(3));
      return bullet && first.isWordOrNumber() && !first.isAttached() && !draft.isInBrackets();
    }
    if (!isLabel(next) || draft.isInBrackets() || !isMarker(ahead, 0)) {
      return false;
    }
    Piece last = draft.last();
    if (ahead.peek(1).is(')')) {
      return last.is(';') || isNumbered(draft) || (last.is(':') && ahead.peek(2).startsUpper());
    }
    return (last.is(':') || (isNumbered(draft) && follows(draft.get(0), next)))
        && ahead.peek(2).isCapitalised();
  }

  /** Whether the second number is the one after the first, which has its full stop. */
  private static boolean follows(Piece first, Piece second) {
    String earlier = first.form();
    return earlier.length() == 2 && second.is((char) (earlier.charAt(0) + 1));
  }
}
