package fi.sukkula.internal.format;

import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.internal.segment.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives the words of a CoNLL-U sentence their text and offsets: the {@code # text} comment if it
 * spells those words, and otherwise the words joined as {@code SpaceAfter} says.
 */
public final class SentenceText {
  private SentenceText() {}

  public static Segment segment(
      List<Token> words, List<Contraction> contractions, List<String> comments) {
    List<WrittenToken> tokens = WrittenToken.of(words, contractions);
    for (String comment : comments) {
      String text = Comments.value(comment, "text");
      List<Token> placed = text == null ? null : place(words, tokens, text);
      if (text != null && placed != null) {
        return new Segment(text, placed, contractions, comments);
      }
    }
    StringBuilder text = new StringBuilder();
    List<Token> placed = new ArrayList<>(words.size());
    for (WrittenToken token : tokens) {
      placeWords(words, token, text.length(), true, placed);
      text.append(token.form());
      if (token.to() < words.size() && words.get(token.to() - 1).spaceAfter()) {
        text.append(' ');
      }
    }
    return new Segment(text.toString(), placed, contractions, comments);
  }

  private static @Nullable List<Token> place(
      List<Token> words, List<WrittenToken> tokens, String text) {
    List<Token> placed = new ArrayList<>(words.size());
    int at = 0;
    for (WrittenToken token : tokens) {
      if (!text.startsWith(token.form(), at)) {
        return null;
      }
      int end = at + token.form().length();
      int next = end;
      while (next < text.length() && text.charAt(next) <= ' ') {
        next++;
      }
      placeWords(words, token, at, next > end || end == text.length(), placed);
      at = next;
    }
    return at == text.length() ? placed : null;
  }

  /** Two words divide a token that ends in the second, as ett|ei; others share the whole token. */
  private static void placeWords(
      List<Token> words, WrittenToken token, int start, boolean spaced, List<Token> placed) {
    int end = start + token.form().length();
    String last = words.get(token.to() - 1).form();
    int seam = end - last.length();
    boolean divided = token.to() - token.from() == 2 && token.form().endsWith(last) && seam > start;
    for (int i = token.from(); i < token.to(); i++) {
      Token word = words.get(i);
      int wordStart = divided && i > token.from() ? seam : start;
      int wordEnd = divided && i == token.from() ? seam : end;
      boolean spaceAfter = word.spaceAfter() && spaced;
      placed.add(new Token(word.form(), wordStart, wordEnd, spaceAfter, word.xpos(), word.misc()));
    }
  }
}
