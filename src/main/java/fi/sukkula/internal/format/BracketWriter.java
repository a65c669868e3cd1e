package fi.sukkula.internal.format;

import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.List;

/**
 * Writes {@link Format#BRACKETS}: a head is the bare word, and each dependant stands in parentheses
 * before its function.
 */
final class BracketWriter {
  private BracketWriter() {}

  static void write(Sentence sentence, Position position, StringBuilder out) {
    if (position.isRanked()) {
      out.append(position.rank()).append('\t').append(Format.score(sentence)).append('\t');
    }
    List<Word> words = sentence.words();
    int[] opening = new int[words.size() + 1];
    for (Word word : words) {
      opening[word.span().first()]++;
    }
    for (Word word : words) {
      if (word.id() > 1) {
        out.append(' ');
      }
      for (int i = 0; i < opening[word.id()]; i++) {
        out.append('(');
      }
      escape(word.form(), out);
      close(word, words, out);
    }
    out.append('\n');
  }

  /** Closes the constituents that end at this word, which are those of its nearest ancestors. */
  private static void close(Word last, List<Word> words, StringBuilder out) {
    Word word = last;
    while (word.span().last() == last.id()) {
      out.append(')');
      if (word.holderId() == 0) {
        return;
      }
      out.append(word.function());
      word = words.get(word.holderId() - 1);
    }
  }

  private static void escape(String form, StringBuilder out) {
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      if (c == '(' || c == ')' || c == '\\') {
        out.append('\\');
      }
      out.append(c);
    }
  }
}
