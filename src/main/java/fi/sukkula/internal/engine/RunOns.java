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

  /** The least probability that what stands before a doubtful end has a root of its own. */
  private static final float LEAST_ROOT = 0.025f;

  private static final int LONGEST_TITLE = 6;

  private RunOns() {}

  /** The sentences that the segment is made of, or none if it is one. */
  static List<Segment> split(Segment segment, Tagger.Words words, Encoding encoding) {
    List<Token> tokens = segment.tokens();
    List<Segment> parts = new ArrayList<>(0);
    int start = 0;
    for (int at = 1; at < tokens.size() - 1 && at - start <= LONGEST_HEADING; at++) {
      if (!isCapitalised(tokens, at)) {
        continue;
      }
      float odds = encoding.end(at - 1);
      if (odds > LEAST_ODDS
          && mayStart(tokens, start, at)
          && !opensTitle(tokens, at)
          && (odds > 0
              || (!words.isLikelyName(at)
                  && isLoneCapital(tokens, start, at)
                  && hasRoot(encoding, start, at)))) {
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

  private static boolean isCapitalised(List<Token> tokens, int at) {
    return Character.isUpperCase(tokens.get(at).form().charAt(0));
  }

  /** A hyphen soon ties it to a noun: <i>Tanssii tähtien kanssa -ohjelma</i>. */
  private static boolean opensTitle(List<Token> tokens, int at) {
    return tokens.subList(at + 1, Math.min(tokens.size(), at + 1 + LONGEST_TITLE)).stream()
        .map(Token::form)
        .anyMatch(
            form ->
                form.length() > 1
                    && "-–".indexOf(form.charAt(0)) >= 0
                    && Character.isLetter(form.charAt(1)));
  }

  /**
   * Neither an acronym nor a neighbour in a name explains it: <i>SM-liiga</i>, <i>Tuttu Juttu
   * Show</i>.
   */
  private static boolean isLoneCapital(List<Token> tokens, int start, int at) {
    return tokens.get(at).form().chars().skip(1).allMatch(Character::isLowerCase)
        && !isCapitalised(tokens, at + 1)
        && (at == start + 1 || !isCapitalised(tokens, at - 1));
  }

  private static boolean hasRoot(Encoding encoding, int start, int end) {
    float share = 0;
    for (int word = start; word < end; word++) {
      share += encoding.arcs().head(word, word);
    }
    return share > LEAST_ROOT;
  }
}
