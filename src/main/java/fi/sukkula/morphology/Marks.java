package fi.sukkula.morphology;

import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the lexicon's marks for a reading, which may come from a treebank: by its lemma, else by
 * its last compound part, else from the word that it is derived from.
 */
final class Marks {
  private static final int LONGEST_LEMMA = 100;
  private static final List<String> GOVERNED_CASES =
      List.of("elative", "illative", "inessive", "adessive", "ablative", "allative", "translative");

  private final Lexicon lexicon;
  private final WordFinder finder;

  Marks(Lexicon lexicon, WordFinder finder) {
    this.lexicon = lexicon;
    this.finder = finder;
  }

  Set<String> of(Reading reading) {
    WordClass wordClass = reading.wordClass();
    for (String lemma : List.of(reading.lemma(), reading.lastPart())) {
      List<Entry> entries = lexicon.find(lemma, wordClass);
      if (wordClass == WordClass.AUX) {
        entries.addAll(lexicon.find(lemma, WordClass.VERB));
      }
      if (!entries.isEmpty()) {
        return union(entries);
      }
    }
    String last = reading.lastPart();
    boolean open =
        wordClass == WordClass.NOUN || wordClass == WordClass.ADJ || wordClass == WordClass.ADV;
    return open && !last.isEmpty() && last.length() <= LONGEST_LEMMA
        ? ofUnlisted(last, wordClass)
        : Set.of();
  }

  private static Set<String> union(List<Entry> entries) {
    if (entries.size() == 1) {
      return entries.get(0).marks();
    }
    Set<String> marks = new HashSet<>();
    for (Entry entry : entries) {
      marks.addAll(entry.marks());
    }
    return Set.copyOf(marks);
  }

  private Set<String> ofUnlisted(String lemma, WordClass wordClass) {
    for (Hit hit : finder.known(lemma)) {
      if (hit.wordClass() != wordClass || !lemma.endsWith(hit.ownLemma())) {
        continue;
      }
      if (hit.path().derivations() == 0) {
        return hit.entry().marks();
      }
      return wordClass == WordClass.NOUN ? ofDerivedNoun(hit) : Set.of();
    }
    return Set.of();
  }

  private Set<String> ofDerivedNoun(Hit hit) {
    Entry source = hit.entry();
    if (source.wordClass() == WordClass.PROPN) {
      return Set.of("human");
    }
    boolean once = hit.path().derivations() >> Step.DERIVATION_BITS == 0;
    if (source.wordClass() != WordClass.VERB || !once) {
      return Set.of();
    }
    if (Derivations.of(WordClass.NOUN, hit.ownLemma()) == Tags.bits("Derivation", "Ja")) {
      return Set.of("human");
    }
    Set<String> ofVerb = union(lexicon.find(source.lemma(), WordClass.VERB));
    Set<String> marks = new HashSet<>(GOVERNED_CASES);
    marks.retainAll(ofVerb);
    marks.add(ofVerb.contains("transitive") ? "action" : "process");
    return Set.copyOf(marks);
  }
}
