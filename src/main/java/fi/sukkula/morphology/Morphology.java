package fi.sukkula.morphology;

import fi.sukkula.internal.Internal;
import fi.sukkula.internal.morphology.CompoundParts;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.numeral.InflectedNumber;
import fi.sukkula.internal.morphology.numeral.Inflection;
import fi.sukkula.internal.morphology.numeral.NumeralKind;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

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
public final class Morphology {
  /** Holds the built-in instance, so that it is loaded at its first use. */
  private static final class BuiltIn {
    static final Morphology FINNISH = new Morphology(WordForms.finnish());
  }

  private final WordForms forms;

  private Morphology(WordForms forms) {
    this.forms = forms;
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
    return new Morphology(forms.withLexicon(file));
  }

  /**
   * A morphology that asks Voikko about the words that it would otherwise guess. It needs the
   * optional dependency {@code org.puimula.voikko:libvoikko}, and Voikko itself on the machine.
   *
   * @throws InputException with a line on what to install, if any of that is missing
   */
  public Morphology withVoikko() {
    return new Morphology(forms.withVoikko());
  }

  /** The readings of a word, the likeliest first. They are guesses only if nothing is known. */
  public List<Reading> analyze(String word) {
    return forms.analyze(word);
  }

  /**
   * The words that a compound is made of, in their dictionary forms: <i>kansa</i> and
   * <i>edustaja</i>. There are none for a plain word, or one whose last part is no word, as in
   * <i>mielipide</i>.
   */
  public List<String> compoundParts(Reading reading) {
    return new CompoundParts(forms).of(reading);
  }

  /**
   * The forms of a lemma, the usual one first; none if there is no such form. Features that are
   * left out take their plainest value, and those that do not concern the word are ignored. The
   * lemma need not be in the lexicon.
   */
  public List<String> inflect(String lemma, WordClass wordClass, Features features) {
    return forms.inflect(lemma, wordClass, features);
  }

  /**
   * The numerals for a number, each written as one word, the usual one first. There are none for an
   * approximative that Finnish lacks, such as {@code ~25+Sg+Nom} or {@code ~20+Sg+Gen}.
   */
  public List<String> spellNumeral(Numeral numeral) {
    Inflection inflection = Inflection.of(numeral.number(), numeral.grammaticalCase());
    return forms
        .numerals()
        .spell(inflection.of(numeral.value(), NumeralKind.valueOf(numeral.kind().name())));
  }

  /**
   * The analyses of a numeral, the usual one first; none if it is ill-formed or out of range. It
   * may have capitals, spaces, <i>ja</i> and clitics, or be digits with an ending: {@code
   * 29:nsien}.
   */
  public List<Numeral> readNumeral(String text) {
    List<Numeral> numerals = new ArrayList<>();
    for (InflectedNumber read : forms.numerals().read(text)) {
      Inflection inflection = read.inflection();
      Numeral.Kind kind = Numeral.Kind.valueOf(read.kind().name());
      numerals.add(
          new Numeral(read.value(), kind, inflection.number(), inflection.grammaticalCase()));
    }
    return List.copyOf(numerals);
  }

  /**
   * The words for a whole number in digits, such as {@code 29}, {@code 29.} or {@code 5:lläkin},
   * the usual ones first; none if it is out of range or the ending does not suit it.
   */
  public List<String> spellDigits(String digits) {
    return forms.numerals().spellDigits(digits);
  }

  /**
   * What a parser looks its words up in.
   *
   * @hidden
   */
  @Internal
  public WordForms forms() {
    return forms;
  }
}
