package fi.sukkula.internal.meaning;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.ranking.encoder.NameTagger;
import fi.sukkula.tree.Fact;
import fi.sukkula.tree.Findings;
import fi.sukkula.tree.NamedEntity;
import fi.sukkula.tree.Phrase;
import fi.sukkula.tree.Quantity;
import fi.sukkula.tree.Sentence;
import fi.sukkula.tree.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Hands each question of a sentence to its reader. None is loaded before it is asked for. */
final class Finder implements Findings {
  final Supplier<NameTagger> tagger;
  private final WordForms morphology;
  private final NumeralValues values;

  Finder(WordForms morphology, NumeralValues values) {
    this.morphology = morphology;
    this.values = values;
    this.tagger = Suppliers.memoize(() -> new NameTagger(morphology));
  }

  @Override
  public List<NamedEntity> entities(Sentence sentence) {
    List<Word> words = sentence.words();
    return new Entities(morphology).of(words, tagger.get().tag(Lists.transform(words, Word::form)));
  }

  @Override
  public List<Quantity> quantities(Sentence sentence) {
    List<Word> words = sentence.words();
    Calendar calendar = new Calendar(words);
    Amounts amounts = new Amounts(words, values);
    List<Quantity> found = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      Quantity next = calendar.marked(at);
      next = next == null ? amounts.from(at) : next;
      next = next == null ? calendar.bare(at) : next;
      if (next != null) {
        found.add(next);
        at = next.span().last() - 1;
      }
    }
    return found;
  }

  @Override
  public List<Phrase> nounPhrases(Sentence sentence) {
    return sentence.words().stream()
        .filter(Phrases::headsNounPhrase)
        .map(Phrases::nounPhrase)
        .toList();
  }

  @Override
  public List<Fact> facts(Sentence sentence) {
    return Facts.of(sentence);
  }
}
