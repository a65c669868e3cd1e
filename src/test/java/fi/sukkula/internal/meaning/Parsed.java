package fi.sukkula.internal.meaning;

import static com.google.common.collect.MoreCollectors.onlyElement;
import static org.assertj.core.api.Assertions.assertThat;

import fi.sukkula.Parser;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.List;

/** Single sentences from the Finnish parser, and their words by form. */
final class Parsed {
  private Parsed() {}

  static Sentence sentence(String text) {
    List<Sentence> sentences = Parser.finnish().parse(text);
    assertThat(sentences).hasSize(1);
    return sentences.get(0);
  }

  static Word word(String text, String form) {
    return sentence(text).words().stream()
        .filter(word -> word.form().equals(form))
        .collect(onlyElement());
  }
}
