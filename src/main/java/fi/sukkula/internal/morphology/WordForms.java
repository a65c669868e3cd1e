package fi.sukkula.internal.morphology;

import fi.sukkula.internal.morphology.analysis.Candidate;
import fi.sukkula.internal.morphology.analysis.Dictionary;
import fi.sukkula.internal.morphology.analysis.FormAnalyser;
import fi.sukkula.internal.morphology.analysis.Marks;
import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.internal.morphology.analysis.Suffixes;
import fi.sukkula.internal.morphology.analysis.VoikkoDictionary;
import fi.sukkula.internal.morphology.analysis.WordFinder;
import fi.sukkula.internal.morphology.generation.Inflector;
import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.lexicon.LexiconFiles;
import fi.sukkula.internal.morphology.numeral.Numerals;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Analyses and inflects with one lexicon: what stands behind the public facade. Immutable. */
public final class WordForms {
  /** Holds the built-in instance, so that it is loaded at its first use. */
  private static final class BuiltIn {
    static final WordForms FINNISH = new WordForms(Lexicon.builtIn(), List.of(), null);
  }

  private final Lexicon lexicon;
  private final List<Entry> userWords;
  private final @Nullable Dictionary second;
  private final FormAnalyser analyser;
  private final Inflector inflector;
  private final Marks marks;
  private final Numerals numerals;

  private WordForms(Lexicon lexicon, List<Entry> userWords, @Nullable Dictionary second) {
    WordFinder finder = new WordFinder(lexicon);
    this.numerals = new Numerals(lexicon);
    this.lexicon = lexicon;
    this.userWords = userWords;
    this.second = second;
    this.analyser = new FormAnalyser(lexicon, finder, numerals, second);
    this.inflector = new Inflector(lexicon, finder, numerals);
    this.marks = new Marks(lexicon, finder);
  }

  public static WordForms finnish() {
    return BuiltIn.FINNISH;
  }

  public WordForms withLexicon(Path file) {
    List<Entry> words = LexiconFiles.user(file);
    Lexicon wider = new Lexicon(Lexicon.merge(words, lexicon.entries()));
    return new WordForms(wider, Lexicon.merge(words, userWords), second);
  }

  /**
   * A morphology with the files of a grammar's {@code lexicon/}. If {@code paradigms.txt} is among
   * them they stand in for the built-in lexicon, and otherwise they add to it. Words from {@link
   * #withLexicon} stay on top.
   */
  public WordForms withGrammarLexicon(List<Path> files) {
    if (files.isEmpty()) {
      return this;
    }
    List<Entry> words = Lexicon.merge(userWords, LexiconFiles.added(files));
    List<Entry> base =
        LexiconFiles.isWhole(files) ? LexiconFiles.standard(files) : lexicon.entries();
    return new WordForms(new Lexicon(Lexicon.merge(words, base)), userWords, second);
  }

  public WordForms withVoikko() {
    try {
      return new WordForms(lexicon, userWords, new VoikkoDictionary());
    } catch (UnsatisfiedLinkError e) {
      throw new InputException(
          "Voikko is not installed: install the packages libvoikko1 and voikko-fi", e);
    } catch (NoClassDefFoundError e) {
      throw new InputException(
          "Voikko's Java binding is missing: add the dependency org.puimula.voikko:libvoikko:4.1.1",
          e);
    }
  }

  public List<Reading> analyze(String word) {
    if (word.isEmpty()) {
      return List.of();
    }
    Set<Reading> known = new LinkedHashSet<>();
    List<Reading> guessed = new ArrayList<>();
    for (Candidate candidate : candidates(word)) {
      (candidate.origin() == Origin.GUESSED ? guessed : known).add(candidate.reading());
    }
    known.addAll(analyser.listed(word));
    return List.copyOf(known.isEmpty() ? guessed : known);
  }

  public List<String> inflect(String lemma, WordClass wordClass, Features features) {
    return inflector.inflect(lemma, wordClass, features);
  }

  public Suffixes suffixes() {
    return new Suffixes(analyser);
  }

  public Numerals numerals() {
    return numerals;
  }

  /** The number that a word names, even if it is vague or its parts do not agree. */
  public @Nullable BigDecimal numberOfWord(String word) {
    return numerals.valueOf(word);
  }

  /** The number that a lemma names. It is quick to find that there is none. */
  public @Nullable BigDecimal numberOfLemma(String lemma) {
    return numerals.valueOfLemma(lemma);
  }

  /** The readings that a form may have, cheapest first. Never empty, whatever the string. */
  public List<Candidate> candidates(String form) {
    return analyser.candidates(form);
  }

  /** The lexicon's marks, without their plus, for the reading's lemma or its last compound part. */
  public Set<String> marks(Reading reading) {
    return marks.of(reading);
  }

  /** A wholly guessed word has no marks, and finding that out would mean analysing its lemma. */
  public Set<String> marks(Candidate candidate) {
    boolean unlisted =
        candidate.origin() == Origin.GUESSED && candidate.reading().parts().size() == 1;
    return unlisted ? Set.of() : marks(candidate.reading());
  }

  /**
   * The candidates, with spoken forms only for want of standard ones: kirjaa is then no illative.
   */
  public List<Candidate> standardCandidates(String form) {
    List<Candidate> all = candidates(form);
    List<Candidate> standard =
        all.stream()
            .filter(candidate -> !isSpoken(candidate) && candidate.origin() != Origin.GUESSED)
            .toList();
    return standard.isEmpty()
        ? all
        : all.stream().filter(candidate -> !isSpoken(candidate)).toList();
  }

  private static boolean isSpoken(Candidate candidate) {
    return candidate.reading().features().value("Style").isPresent();
  }
}
