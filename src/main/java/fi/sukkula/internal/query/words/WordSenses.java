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

  private static final int SHORTEST_PART = 3;

  Map<Reading, List<Sense>> of(Spelling word) {
    Map<Reading, List<Sense>> senses = new LinkedHashMap<>();
    for (Reading reading : word.readings) {
      List<Sense> found = senses(word, reading);
      if (!found.isEmpty()
          || reading.wordClass() == WordClass.PUNCT
          || isExactNumeral(word, reading)) {
        senses.put(reading, found);
      }
    }
    return senses;
  }

  private List<Sense> senses(Spelling word, Reading reading) {
    String lemma = Names.lower(reading.lemma()).replaceFirst("^-(?=\\p{L})", "");
    if (Character.isDigit(word.form.charAt(0))) {
      return figures(lemma);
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
    if (!rates.isEmpty()) {
      return rates;
    }
    // Yhdessäkään and missäkin are not what yksi and mikä are.
    for (String fused : withClitic(reading)) {
      if (!WordList.FINNISH.with(fused).isEmpty()) {
        return vocabulary.senses(fused, reading.wordClass());
      }
    }
    Set<Sense> senses = new LinkedHashSet<>(vocabulary.senses(lemma, reading.wordClass()));
    if (!lemma.equals(word.lower) && !reading.features().has(VerbForm.FINITE)) {
      senses.addAll(vocabulary.senses(word.lower, WordClass.X));
    }
    if (senses.isEmpty()
        && (reading.features().has(Degree.SUPERLATIVE)
            || reading.features().has(Degree.COMPARATIVE))) {
      morphology.analyze(lemma).stream()
          .filter(plain -> plain.features().has(VerbForm.PARTICIPLE))
          .flatMap(participle -> vocabulary.senses(participle.lemma(), WordClass.VERB).stream())
          .filter(Sense.Verb.class::isInstance)
          .forEach(senses::add);
    }
    if (reading.wordClass() == WordClass.NOUN) {
      // The koko that inflects is a size.
      senses.remove(Cue.ALL);
    }
    if (reports(reading)) {
      senses.removeAll(List.of(Cue.COMMAND, Cue.TALLY));
    }
    if (senses.isEmpty() && reading.wordClass() != WordClass.VERB) {
      senses.addAll(numberAndUnit(lemma));
    }
    if (senses.isEmpty() && reading.wordClass() == WordClass.ADV) {
      senses.addAll(groupwise(word.lower));
    }
    return senses.isEmpty() ? ordering(lemma) : List.copyOf(senses);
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

  /** Hintajärjestys is the order by hinta. */
  private List<Sense> ordering(String compound) {
    for (String order : WordList.FINNISH.words("cue", Cue.ORDER.name())) {
      if (compound.endsWith(order)) {
        String by =
            compound.substring(0, compound.length() - order.length()).replaceFirst("-$", "");
        List<Sense> senses = vocabulary.senses(by, WordClass.NOUN);
        return senses.isEmpty() ? senses : Schema.joined(senses, List.of(Cue.ORDER));
      }
    }
    return List.of();
  }

  /** Laskevat and järjestettiin tell of something, and ask for nothing. */
  private static boolean reports(Reading reading) {
    Features features = reading.features();
    return reading.wordClass() == WordClass.VERB
        && features.has(Mood.INDICATIVE)
        && (features.has(Tense.PAST) || features.has(Person.THIRD) || features.has(Voice.PASSIVE));
  }

  /** Kuusivuotias is 6-vuotias. */
  private List<Sense> numberAndUnit(String lemma) {
    for (int cut = SHORTEST_PART; cut <= lemma.length() - SHORTEST_PART; cut++) {
      BigDecimal number = morphology.numberOfWord(lemma.substring(0, cut));
      List<Sense> senses =
          number == null ? List.of() : figures(number.toPlainString() + "-" + lemma.substring(cut));
      if (!senses.isEmpty()) {
        return senses;
      }
    }
    return List.of();
  }

  private List<Sense> figures(String lemma) {
    return Figures.senses(lemma, unit -> vocabulary.senses(unit, WordClass.NOUN));
  }

  /** Toistakymmentä and tuhansia have values too, but nothing can be compared with them. */
  private boolean isExactNumeral(Spelling word, Reading reading) {
    if (reading.features().has(GrammaticalNumber.PLURAL)
        || morphology.numberOfLemma(reading.lemma()) == null) {
      return reading.features().value("NumType").isPresent()
          && word.form.matches("-?\\d[\\d ,]*(\\.|:\\p{L}+)?");
    }
    return reading.lemma().startsWith("puoli")
        || morphology.numerals().read(word.lower).stream()
            .anyMatch(numeral -> numeral.kind() != NumeralKind.APPROXIMATIVE);
  }
}
