package fi.sukkula.tree;

import fi.sukkula.internal.Internal;
import fi.sukkula.internal.segment.Contraction;
import fi.sukkula.internal.segment.Segment;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Some words of a sentence under one head. Immutable. */
public final class Phrase {
  private final Word head;
  private final List<Word> words;

  /**
   * Takes the words in sentence order.
   *
   * @hidden
   */
  @Internal
  public Phrase(Word head, List<Word> words) {
    this.head = head;
    this.words = List.copyOf(words);
  }

  /** The word that the others depend on. */
  public Word head() {
    return head;
  }

  /** In sentence order. They need not be next to each other. */
  public List<Word> words() {
    return words;
  }

  /** The words as the sentence has them, with a space for each gap. */
  public String text() {
    Segment segment = head.sentence.segment();
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < words.size(); at++) {
      int id = words.get(at).id();
      if (at > 0
          && (words.get(at - 1).id() < id - 1 || segment.tokens().get(id - 2).spaceAfter())) {
        text.append(' ');
      }
      String form = words.get(at).form();
      for (Contraction whole : segment.contractions()) {
        int last = at + whole.last() - id;
        if (whole.first() == id && last < words.size() && words.get(last).id() == whole.last()) {
          form = whole.form();
          at = last;
        }
      }
      text.append(form);
    }
    return text.toString();
  }

  /** The head's lemma, with the other parts of a name: {@code Jussi Ahokas}. */
  public String lemma() {
    StringJoiner lemma = new StringJoiner(" ").add(head.lemma());
    head.dependants("flat").stream()
        .filter(words::contains)
        .forEach(part -> lemma.add(part.lemma()));
    return lemma.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Phrase phrase && head.equals(phrase.head) && words.equals(phrase.words);
  }

  @Override
  public int hashCode() {
    return Objects.hash(head, words);
  }

  @Override
  public String toString() {
    return text();
  }
}
