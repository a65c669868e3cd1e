package fi.sukkula.internal.morphology.analysis;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.paradigm.Derivations;
import fi.sukkula.internal.morphology.paradigm.Step;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lexicon's marks for a reading, which may come from a treebank: by its lemma, else by
 * its last compound part, else from the word that it is derived from.
 */
public final class Marks {
  private static final int LONGEST_LEMMA = 100;
  private static final int CACHED_LEMMAS = 20_000;
  private static final List<String> GOVERNED_CASES =
      List.of("elative", "illative", "inessive", "adessive", "ablative", "allative", "translative");

  private final Lexicon lexicon;
  private final WordFinder finder;

  /** The forms and compounds of a derived word all ask the same, and it takes an analysis. */
  private final Cache<String, Set<String>> unlisted =
      CacheBuilder.newBuilder().maximumSize(CACHED_LEMMAS).build();

  public Marks(Lexicon lexicon, WordFinder finder) {
    this.lexicon = lexicon;
    this.finder = finder;
  }

  public Set<String> of(Reading reading) {
    WordClass wordClass = reading.wordClass();
    String last = reading.lastPart();
    Set<String> marks = ofListed(reading.lemma(), wordClass);
    if (marks == null && !last.equals(reading.lemma())) {
      marks = ofListed(last, wordClass);
    }
    if (marks != null) {
      return marks;
    }
    boolean open =
        wordClass == WordClass.NOUN || wordClass == WordClass.ADJ || wordClass == WordClass.ADV;
    if (!open || last.isEmpty() || last.length() > LONGEST_LEMMA) {
      return Set.of();
    }
    String key = wordClass.name() + " " + last;
    marks = unlisted.getIfPresent(key);
    if (marks == null) {
      marks = ofUnlisted(last, wordClass);
      unlisted.put(key, marks);
    }
    return marks;
  }

  private @Nullable Set<String> ofListed(String lemma, WordClass wordClass) {
    List<Entry> entries = lexicon.find(lemma, wordClass);
    if (wordClass == WordClass.AUX) {
      entries.addAll(lexicon.find(lemma, WordClass.VERB));
    }
    return entries.isEmpty() ? null : union(entries);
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
