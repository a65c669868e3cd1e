package fi.sukkula.internal.search;

import fi.sukkula.internal.format.Comments;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Lemmas;
import fi.sukkula.internal.format.Position;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;

/** A parsed sentence, and its number in the output. */
public record ParsedTree(Sentence sentence, long number) implements Tree {
  @Override
  public int size() {
    return sentence.words().size();
  }

  @Override
  public int head(int word) {
    return sentence.words().get(word).headId() - 1;
  }

  @Override
  public String cell(int index, Column column) {
    Word word = sentence.words().get(index);
    return switch (column) {
      case FORM -> word.form();
      case LEMMA -> word.lemma();
      case PARTS -> Lemmas.column(word.reading());
      case UPOS -> word.wordClass().name();
      case FEATS -> word.features().toString();
      case DEPREL -> word.label();
      case FUNCTION -> word.function();
      case ROLE -> word.role().orElse("");
      case ENTITY ->
          sentence.entities().stream()
              .filter(name -> name.span().first() <= word.id() && word.id() <= name.span().last())
              .map(name -> name.type().name())
              .findFirst()
              .orElse("");
    };
  }

  @Override
  public Segment segment() {
    return sentence.segment();
  }

  @Override
  public String id() {
    return Comments.sentenceId(segment().comments(), number);
  }

  @Override
  public String conllu() {
    StringBuilder out = new StringBuilder();
    Format.CONLLU.write(sentence, new Position(number, 0), out);
    return out.toString();
  }
}
