package fi.sukkula.internal.text;

import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.text.Piece.Gap;
import fi.sukkula.internal.text.Piece.Kind;
import java.io.Reader;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/**
 * Splits a stream into sentences and words, lazily and in bounded memory. The stages are {@link
 * Chunks} at white space, {@link Scanner} within them, and here the decisions that need context.
 * One instance serves one thread, and the caller closes the reader.
 */
public final class Segmenter implements Iterator<Segment> {
  /** A sentence is cut, with a warning, when it has this many words. */
  public static final int MAX_WORDS = 1000;

  /** A word is cut at this many characters, and a sentence at the word that passes them. */
  static final int MAX_CHARACTERS = 2_000_000;

  private static final int GROUP = 3;
  private static final int LONGEST_NUMBER = 40;
  private static final int LONGEST_BROKEN_WORD = 200;

  private final Pieces ahead;
  private final boolean sentencePerLine;
  private final Consumer<String> warnings;
  private boolean cutting;
  private boolean offsetsExhausted;

  private Segmenter(Reader in, boolean sentencePerLine, Consumer<String> warnings) {
    this.ahead = new Pieces(new Chunks(in, sentencePerLine, warnings));
    this.sentencePerLine = sentencePerLine;
    this.warnings = warnings;
  }

  /** The sentences of running text. A warning has the form {@code line 12: cause}. */
  public static Iterator<Segment> text(Reader in, Consumer<String> warnings) {
    return new Segmenter(in, false, warnings);
  }

  /** One sentence for each line that is not blank. */
  public static Iterator<Segment> lines(Reader in, Consumer<String> warnings) {
    return new Segmenter(in, true, warnings);
  }

  @Override
  public boolean hasNext() {
    return ahead.hasMore();
  }

  @Override
  public Segment next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Draft draft = new Draft();
    boolean cut = false;
    while (!cut) {
      Piece token = takeToken(draft);
      draft.add(token, ahead.peek(0));
      if (ahead.peek(0).isEnd() || (!sentencePerLine && Boundaries.endsHere(draft, ahead))) {
        break;
      }
      cut = isFull(draft);
    }
    warn(draft, cut);
    return draft.toSegment();
  }

  private boolean isFull(Draft draft) {
    int room = MAX_WORDS - draft.tokens();
    return room == 0
        || (room == 1 && Contractions.split(ahead.peek(0), ahead.peek(1), false) != null)
        || draft.characters() >= MAX_CHARACTERS;
  }

  /** One run-on gets one warning, however often it is cut. */
  private void warn(Draft draft, boolean cut) {
    if (cut && !cutting) {
      String limit =
          draft.characters() < MAX_CHARACTERS
              ? MAX_WORDS + " words"
              : MAX_CHARACTERS + " characters";
      warnings.accept("line " + draft.get(0).line() + ": a sentence is cut every " + limit);
    }
    cutting = cut;
    if (draft.last().end() > Integer.MAX_VALUE && !offsetsExhausted) {
      offsetsExhausted = true;
      warnings.accept("line " + draft.last().line() + ": offsets stop at " + Integer.MAX_VALUE);
    }
  }

  /** The next piece, with the thousands or the full stop that belong to it. */
  private Piece takeToken(Draft draft) {
    Piece token = ahead.take();
    if (!token.isWordOrNumber()) {
      return token;
    }
    while (goesOnNextLine(token, ahead.peek(0))) {
      token = token.rejoin(ahead.take());
    }
    while (token.kind() == Kind.NUMBER && takesThousands(token, ahead.peek(0))) {
      Piece group = ahead.take();
      token = token.join(" ", group, group.kind());
    }
    Piece next = ahead.peek(0);
    if (next.kind() != Kind.STOP || !next.isAttached()) {
      return token;
    }
    if (next.is('.') && Abbreviations.takesStop(draft, token, ahead)) {
      return token.join("", ahead.take(), token.kind());
    }
    if (next.form().equals("..") && Abbreviations.isListed(token)) {
      return token.join("", ahead.takeFirstCharacter(), token.kind());
    }
    return token;
  }

  /** <i>kirjas-</i> and <i>tossa</i>, but not <i>kahvi-</i> and <i>ja</i>. */
  private boolean goesOnNextLine(Piece word, Piece next) {
    return !sentencePerLine
        && next.gap() == Gap.LINE
        && word.kind() == Kind.WORD
        && word.last() == '-'
        && word.form().length() > 1
        && word.form().length() < LONGEST_BROKEN_WORD
        && next.kind() == Kind.WORD
        && Character.isLetter(next.form().charAt(0))
        && !Cues.isJoiner(next);
  }

  /** <i>15 000</i>, <i>1 200,50</i> and <i>5 000–6 000:n</i>, but not <i>2010 100</i>. */
  private static boolean takesThousands(Piece number, Piece next) {
    String form = number.form();
    boolean column = next.gap() == Gap.LINE && number.startsLine();
    if (next.isAttached() || column || form.length() > LONGEST_NUMBER || !isGroup(next.form())) {
      return false;
    }
    int start = form.length();
    while (start > 0 && Characters.isDigit(form.charAt(start - 1))) {
      start--;
    }
    char before = start == 0 ? '-' : form.charAt(start - 1);
    return form.length() - start <= GROUP
        && start < form.length()
        && (before == ' ' || (Characters.isDash(before) && form.charAt(start) != '0'));
  }

  private static boolean isGroup(String form) {
    int digits = 0;
    while (digits < form.length() && Characters.isDigit(form.charAt(digits))) {
      digits++;
    }
    return digits == GROUP && !form.startsWith("/", GROUP);
  }
}
