package fi.sukkula.internal.query.words;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.numeral.NumeralKind;
import fi.sukkula.internal.morphology.paradigm.Derivations;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What each reading of one word may mean, stored values aside. */
record WordSenses(Vocabulary vocabulary, WordForms morphology) {
  private static final int LOOSE = 2;

  Map<Reading, List<Sense>> of(Spelling word) {
    Map<Reading, List<Sense>> senses = new LinkedHashMap<>();
    for (Reading reading : word.readings) {
      List<Sense> found = senses(word, reading);
      if (!found.isEmpty() || (word.isPunctuation() && reading.wordClass() == WordClass.PUNCT)) {
        senses.put(reading, found);
      }
    }
    return senses;
  }

  private List<Sense> senses(Spelling word, Reading reading) {
    String lemma = Names.lower(reading.lemma()).replaceFirst("^-(?=\\p{L})", "");
    if (word.isPunctuation() && WordList.FINNISH.with(word.form).isEmpty()) {
      return List.of();
    } else if (word.form.matches("-?\\d.*")) {
      return Figures.senses(lemma);
    }
    List<Sense> states =
        vocabulary.senses(word.lower, WordClass.X).stream()
            .filter(Sense.Rows.class::isInstance)
            .toList();
    if (!states.isEmpty() && !word.lower.equals(lemma) && reading.features().has(Case.INESSIVE)) {
      // What is lainassa has not been returned.
      return states;
    }
    List<Sense> months = months(lemma);
    if (!months.isEmpty()) {
      return months;
    }
    Features features = reading.features();
    if (features.has(Case.INSTRUCTIVE)) {
      // Lainatuin is a superlative, and kerroin no form of kerta, whatever else they could be.
      return List.of();
    }
    boolean per =
        (features.has(Case.ABLATIVE) || features.has(Case.INESSIVE))
            && features.has(GrammaticalNumber.SINGULAR);
    List<Sense> rates = per ? vocabulary.per(lemma) : List.of();

    // Yhdessäkään and missäkin are not what yksi and mikä are.
    for (String fused : withClitic(reading)) {
      if (!WordList.FINNISH.with(fused).isEmpty()) {
        return vocabulary.senses(fused, reading.wordClass());
      }
    }
    Set<Sense> senses = new LinkedHashSet<>(rates);
    senses.addAll(vocabulary.senses(lemma, reading.wordClass()));
    senses.addAll(number(word, reading));
    if (!lemma.equals(word.lower) && !reading.features().has(VerbForm.FINITE)) {
      senses.addAll(vocabulary.senses(word.lower, WordClass.X));
    }
    if (senses.stream().allMatch(Sense.Named.class::isInstance)
        && (reading.features().has(Degree.SUPERLATIVE)
            || reading.features().has(Degree.COMPARATIVE))) {
      senses.removeIf(sense -> ((Sense.Named) sense).cost() > LOOSE);
      morphology.analyze(lemma).stream()
          .filter(plain -> plain.features().has(VerbForm.PARTICIPLE))
          .flatMap(participle -> vocabulary.senses(participle.lemma(), WordClass.VERB).stream())
          .filter(Sense.Verb.class::isInstance)
          .forEach(senses::add);
    }
    keepToForm(senses, word, reading);
    if (senses.isEmpty() && reading.wordClass() == WordClass.ADV) {
      senses.addAll(groupwise(word.lower));
      senses.addAll(ofManner(lemma));
    } else if (senses.isEmpty() && lemma.endsWith("ttainen")) {
      senses.addAll(groupwise(lemma.substring(0, lemma.length() - "en".length())));
    }
    return List.copyOf(senses);
  }

  /** Drops the senses that the lemma has, but not this form of it. */
  private static void keepToForm(Set<Sense> senses, Spelling word, Reading reading) {
    Features features = reading.features();
    if (reading.wordClass() == WordClass.NOUN) {
      // The koko that inflects is a size.
      senses.remove(Cue.ALL);
    }
    if (reports(reading)
        && !(features.has(Voice.PASSIVE) && features.has(Tense.PRESENT) && word.isCapitalised())) {
      boolean commands = senses.removeAll(List.of(Cue.COMMAND, Cue.TALLY, Cue.ORDER));
      if (commands && senses.isEmpty() && features.has(Voice.PASSIVE)) {
        senses.add(Cue.JOIN);
      }
    } else if (senses.contains(Cue.COMMAND) && features.has(VerbForm.FINITE)) {
      // Näytä and laske ask for something, whatever shows and counts the database has.
      senses.removeIf(sense -> !(sense instanceof Cue) || sense == Cue.JOIN);
    }
    if (features.has(Degree.SUPERLATIVE) || features.has(Degree.COMPARATIVE)) {
      senses.removeIf(Sense.Rows.class::isInstance);
    }
  }

  /** Nopeasti measures what nopea does. */
  private List<Sense> ofManner(String adverb) {
    String stem = Derivations.root(WordClass.ADV, "Sti", adverb);
    return stem == null
        ? List.of()
        : morphology.analyze(stem + "n").stream()
            .flatMap(adjective -> vocabulary.senses(adjective.lemma(), WordClass.ADJ).stream())
            .filter(Sense.Scale.class::isInstance)
            .toList();
  }

  /** The dictionary form with the reading's clitic of inclusion, if it has one. */
  private List<String> withClitic(Reading reading) {
    String clitic = reading.features().value("Clitic").orElse("");
    return clitic.matches("Kaan|Kin")
        ? morphology.inflect(
            Names.lower(reading.lemma()), reading.wordClass(), Features.NONE.with("Clitic", clitic))
        : List.of();
  }

  /** Kunnittain is for each kunta. */
  private List<Sense> groupwise(String adverb) {
    String stem = Derivations.root(WordClass.ADV, "Ttain", adverb);
    Set<Sense> senses = new LinkedHashSet<>();
    for (String ending :
        stem == null ? List.<String>of() : WordList.FINNISH.words("ending", "plural")) {
      morphology
          .analyze(stem + ending)
          .forEach(noun -> senses.addAll(vocabulary.senses(noun.lemma(), WordClass.NOUN)));
    }
    senses.removeIf(sense -> !(sense instanceof Sense.Noun || sense instanceof Sense.Attribute));
    return senses.isEmpty()
        ? List.of()
        : Schema.joined(List.copyOf(senses), List.of(Cue.GROUPWISE));
  }

  /** Laskevat and järjestettiin tell of something, and ask for nothing. */
  private static boolean reports(Reading reading) {
    Features features = reading.features();
    return reading.wordClass() == WordClass.VERB
        && features.has(Mood.INDICATIVE)
        && (features.has(Tense.PAST) || features.has(Person.THIRD) || features.has(Voice.PASSIVE));
  }

  /** Toistakymmentä and tuhansia have values too, but nothing can be compared with them. */
  private List<Sense> number(Spelling word, Reading reading) {
    BigDecimal value =
        reading.features().has(GrammaticalNumber.PLURAL)
            ? null
            : morphology.numberOfLemma(reading.lemma());
    if (value == null
        || !(reading.lemma().startsWith("puoli")
            || morphology.numerals().read(word.lower).stream()
                .anyMatch(numeral -> numeral.kind() != NumeralKind.APPROXIMATIVE))) {
      return List.of();
    }
    BigDecimal plain = new BigDecimal(value.stripTrailingZeros().toPlainString());
    boolean ordinal =
        reading.wordClass() == WordClass.ADJ
            || reading.features().value("NumType").orElse("").equals("Ord");
    return List.of(
        ordinal ? new Sense.Ordinal(plain.intValue()) : new Sense.Interval(plain, plain));
  }

  /** Tammi–kesäkuu. */
  private List<Sense> months(String lemma) {
    String[] ends = lemma.split("[-–]");
    List<Sense> first =
        ends.length == 2
            ? vocabulary.senses(ends[0].replaceFirst("(kuu)?$", "kuu"), WordClass.X)
            : List.of();
    List<Sense> last = first.isEmpty() ? first : vocabulary.senses(ends[1], WordClass.X);
    return !last.isEmpty()
            && first.get(0) instanceof Sense.Months from
            && last.get(0) instanceof Sense.Months to
            && from.first() < to.last()
        ? List.of(new Sense.Months(from.first(), to.last(), 0))
        : List.of();
  }
}
