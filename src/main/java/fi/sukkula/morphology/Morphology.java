package fi.sukkula.morphology;

import fi.sukkula.io.InputException;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Internal;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finnish word forms to readings and back, in the conventions of the Turku treebank. Immutable, and
 * safe to share between threads.
 *
 * <pre>{@code
 * Morphology finnish = Morphology.finnish();
 * finnish.analyze("kaupoissa");                                       // kauppa NOUN Case=Ine|Number=Plur
 * finnish.inflect("käsi", WordClass.NOUN, Features.of(Case.GENITIVE)); // käden
 * }</pre>
 */
public final class Morphology implements Analyser {
  /** Holds the built-in instance, so that it is loaded at its first use. */
  private static final class BuiltIn {
    static final Morphology FINNISH = new Morphology(Lexicon.builtIn(), List.of(), null);
  }

  private final Lexicon lexicon;
  private final List<Entry> userWords;
  private final @Nullable Dictionary second;
  private final FormAnalyser analyser;
  private final Inflector inflector;
  private final Marks marks;
  private final Numerals numerals;

  private Morphology(Lexicon lexicon, List<Entry> userWords, @Nullable Dictionary second) {
    WordFinder finder = new WordFinder(lexicon);
    this.numerals = new Numerals(lexicon);
    this.lexicon = lexicon;
    this.userWords = userWords;
    this.second = second;
    this.analyser = new FormAnalyser(lexicon, finder, numerals, second);
    this.inflector = new Inflector(lexicon, finder, numerals);
    this.marks = new Marks(lexicon, finder);
  }

  /** The morphology with the built-in lexicon. Every call returns the same instance. */
  public static Morphology finnish() {
    return BuiltIn.FINNISH;
  }

  /**
   * A morphology that also knows the words of a file, a line each: {@code sukkula NOUN 12}. They
   * replace known words of the same lemma and word class, and their readings come first.
   *
   * @throws InputException if the file cannot be read, or with all of its faulty lines
   */
  public Morphology withLexicon(Path file) {
    List<Entry> words = LexiconFiles.user(file);
    Lexicon wider = new Lexicon(Lexicon.merge(words, lexicon.entries()));
    return new Morphology(wider, Lexicon.merge(words, userWords), second);
  }

  /**
   * A morphology with the files of a grammar's {@code lexicon/}. If {@code paradigms.txt} is among
   * them they stand in for the built-in lexicon, and otherwise they add to it. Words from {@link
   * #withLexicon} stay on top.
   *
   * @hidden
   */
  @Internal
  public Morphology withGrammarLexicon(List<Path> files) {
    if (files.isEmpty()) {
      return this;
    }
    List<Entry> words = Lexicon.merge(userWords, LexiconFiles.added(files));
    List<Entry> base =
        LexiconFiles.isWhole(files) ? LexiconFiles.standard(files) : lexicon.entries();
    return new Morphology(new Lexicon(Lexicon.merge(words, base)), userWords, second);
  }

  /**
   * A morphology that asks Voikko about the words that it would otherwise guess. It needs the
   * optional dependency {@code org.puimula.voikko:libvoikko}, and Voikko itself on the machine.
   *
   * @throws InputException with a line on what to install, if any of that is missing
   */
  public Morphology withVoikko() {
    try {
      return new Morphology(lexicon, userWords, new VoikkoDictionary());
    } catch (UnsatisfiedLinkError e) {
      throw new InputException(
          "Voikko is not installed: install the packages libvoikko1 and voikko-fi", e);
    } catch (NoClassDefFoundError e) {
      throw new InputException(
          "Voikko's Java binding is missing: add the dependency org.puimula.voikko:libvoikko:4.1.1",
          e);
    }
  }

  /** The readings of a word, the likeliest first. They are guesses only if nothing is known. */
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

  /**
   * The forms of a lemma, the usual one first; none if there is no such form. Features that are
   * left out take their plainest value, and those that do not concern the word are ignored. The
   * lemma need not be in the lexicon.
   */
  public List<String> inflect(String lemma, WordClass wordClass, Features features) {
    return inflector.inflect(lemma, wordClass, features);
  }

  /**
   * The numerals for a number, each written as one word, the usual one first. There are none for an
   * approximative that Finnish lacks, such as {@code ~25+Sg+Nom} or {@code ~20+Sg+Gen}.
   */
  public List<String> spellNumeral(Numeral numeral) {
    return numerals.spell(numeral);
  }

  /**
   * The analyses of a numeral, the usual one first; none if it is ill-formed or out of range. It
   * may have capitals, spaces, <i>ja</i> and clitics, or be digits with an ending: {@code
   * 29:nsien}.
   */
  public List<Numeral> readNumeral(String text) {
    return numerals.read(text);
  }

  /**
   * The words for a whole number in digits, such as {@code 29}, {@code 29.} or {@code 5:lläkin},
   * the usual ones first; none if it is out of range or the ending does not suit it.
   */
  public List<String> spellDigits(String digits) {
    return numerals.spellDigits(digits);
  }

  /**
   * The number that a word names, even if it is vague or its parts do not agree.
   *
   * @hidden
   */
  @Internal
  public @Nullable BigDecimal numberOfWord(String word) {
    return numerals.valueOf(word);
  }

  /**
   * The number that a lemma names. It is quick to find that there is none.
   *
   * @hidden
   */
  @Internal
  public @Nullable BigDecimal numberOfLemma(String lemma) {
    return numerals.valueOfLemma(lemma);
  }

  /**
   * The first of the features that Finnish does not have, such as a misspelt one.
   *
   * @hidden
   */
  @Internal
  public static Optional<String> unknownFeature(Features features) {
    return Tags.unknown(features);
  }

  /**
   * {@inheritDoc}
   *
   * @hidden
   */
  @Internal
  @Override
  public List<Candidate> candidates(String form) {
    return analyser.candidates(form);
  }

  /**
   * {@inheritDoc}
   *
   * @hidden
   */
  @Internal
  @Override
  public Set<String> marks(Reading reading) {
    return marks.of(reading);
  }
}
