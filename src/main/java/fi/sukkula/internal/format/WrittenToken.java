package fi.sukkula.internal.format;

import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * A token as the text has it: one word, or all the words of a contraction.
 *
 * @param form its characters
 * @param from the index of its first word
 * @param to the index after its last
 */
record WrittenToken(String form, int from, int to) {
  static List<WrittenToken> of(List<Token> words, List<Contraction> contractions) {
    List<WrittenToken> tokens = new ArrayList<>(words.size());
    int nextContraction = 0;
    int from = 0;
    while (from < words.size()) {
      WrittenToken token;
      if (nextContraction < contractions.size()
          && contractions.get(nextContraction).first() == from + 1) {
        Contraction contraction = contractions.get(nextContraction++);
        token = new WrittenToken(contraction.form(), from, contraction.last());
      } else {
        token = new WrittenToken(words.get(from).form(), from, from + 1);
      }
      tokens.add(token);
      from = token.to();
    }
    return tokens;
  }
}
