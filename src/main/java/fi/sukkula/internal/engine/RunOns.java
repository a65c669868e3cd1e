package fi.sukkula.internal.engine;

import fi.sukkula.internal.ranking.encoder.Encoding;
import fi.sukkula.internal.ranking.tagging.Tagger;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits sentences where the encoder finds an end that no punctuation shows, as after a heading.
 */
final class RunOns {
  /** What runs into the next sentence is short. */
  private static final int LONGEST_HEADING = 24;

  /** Logarithmic, and low, since the capital letter of a common word is evidence too. */
  private static final float LEAST_ODDS = -4.7f;

  private static final float LEAST_ODDS_OF_NAME = -1.5f;

  private RunOns() {}

  /** The sentences that the segment is made of, or none if it is one. */
  static List<Segment> split(Segment segment, Tagger.Words words, Encoding encoding) {
    List<Token> tokens = segment.tokens();
    List<Segment> parts = new ArrayList<>(0);
    int start = 0;
    for (int at = 1; at < tokens.size() - 1 && at - start <= LONGEST_HEADING; at++) {
      if (Character.isUpperCase(tokens.get(at).form().charAt(0))
          && encoding.end(at - 1) > (words.isLikelyName(at) ? LEAST_ODDS_OF_NAME : LEAST_ODDS)
          && mayStart(tokens, start, at)) {
        parts.add(segment.part(start, at));
        start = at;
      }
    }
    if (start > 0) {
      parts.add(segment.part(start, tokens.size()));
    }
    return parts;
  }

  /** A word with a small letter, after some word and a space that follows no comma. */
  private static boolean mayStart(List<Token> tokens, int start, int at) {
    String form = tokens.get(at).form();
    Token before = tokens.get(at - 1);
    return form.chars().anyMatch(Character::isLowerCase)
        && before.spaceAfter()
        && !before.form().equals(",")
        && tokens.subList(start, at).stream()
            .anyMatch(word -> word.form().chars().anyMatch(Character::isLetter));
  }
}
