package fi.sukkula.internal.engine;

import fi.sukkula.internal.ranking.encoder.Encoding;
import fi.sukkula.internal.ranking.tagging.Tagger;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits sentences where the encoder finds an end that no punctuation shows, as after a heading.
 */
final class RunOns implements Iterator<Segment> {
  /** What runs into the next sentence is short, so later words are not worth reading twice. */
  private static final int LONGEST_HEADING = 24;

  /** The encoder reads this many words past the last place where a sentence may start. */
  private static final int CONTEXT = 10;

  private static final float LEAST_ODDS = -1;

  private final Iterator<Segment> marked;
  private final Tagger tagger;
  private @Nullable Segment rest;

  RunOns(Iterator<Segment> marked, Tagger tagger) {
    this.marked = marked;
    this.tagger = tagger;
  }

  @Override
  public boolean hasNext() {
    return rest != null || marked.hasNext();
  }

  @Override
  public Segment next() {
    Segment segment = rest != null ? rest : marked.next();
    int start = secondStart(segment);
    rest = start == 0 ? null : segment.part(start, segment.tokens().size());
    return start == 0 ? segment : segment.part(0, start);
  }

  /** The index of the word that starts another sentence, or 0. */
  private int secondStart(Segment segment) {
    List<Token> tokens = segment.tokens();
    int last = Math.min(tokens.size() - 2, LONGEST_HEADING);
    while (last > 0 && !mayStart(tokens, last)) {
      last--;
    }
    if (last <= 0) {
      return 0;
    }
    Encoding encoding =
        tagger.encode(tagger.lookUp(tokens.subList(0, Math.min(tokens.size(), last + CONTEXT))));
    for (int at = 1; encoding != null && at <= last; at++) {
      if (mayStart(tokens, at) && encoding.end(at - 1) > LEAST_ODDS) {
        return at;
      }
    }
    return 0;
  }

  /** A capital and a small letter, after some word and a space that follows no comma. */
  private static boolean mayStart(List<Token> tokens, int at) {
    String form = tokens.get(at).form();
    Token before = tokens.get(at - 1);
    return Character.isUpperCase(form.charAt(0))
        && form.chars().anyMatch(Character::isLowerCase)
        && before.spaceAfter()
        && !before.form().equals(",")
        && tokens.subList(0, at).stream()
            .anyMatch(word -> word.form().chars().anyMatch(Character::isLetter));
  }
}
