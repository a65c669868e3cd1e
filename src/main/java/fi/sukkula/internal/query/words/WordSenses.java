package fi.sukkula.internal.query.words;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.numeral.NumeralKind;
import fi.sukkula.internal.query.schema.Names;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What each reading of one word may mean, stored values aside. */
record WordSenses(Vocabulary vocabulary, WordForms morphology) {
  private static final Pattern GROUPWISE = Pattern.compile("(.{2,}?i)(?:ttain|ttäin)");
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
    String clitic = features.value("Clitic").orElse("");
    String fused = clitic.equals("Kaan") ? lemma + "kään" : lemma.replaceFirst("kä$", "") + "kin";
    if (clitic.matches("Kaan|Kin") && !WordList.FINNISH.with(fused).isEmpty()) {
      return vocabulary.senses(fused, reading.wordClass());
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
    Matcher groupwise = GROUPWISE.matcher(word.lower);
    if (senses.isEmpty() && groupwise.matches() && reading.wordClass() == WordClass.ADV) {
      String plural = groupwise.group(1) + (word.lower.endsWith("ain") ? "ssa" : "ssä");
      morphology
          .analyze(plural)
          .forEach(noun -> senses.addAll(vocabulary.senses(noun.lemma(), WordClass.NOUN)));
      senses.removeIf(sense -> !(sense instanceof Sense.Noun || sense instanceof Sense.Attribute));
      senses.addAll(senses.isEmpty() ? List.of() : List.of(Cue.GROUPWISE));
    } else if (senses.isEmpty() && lemma.endsWith("järjestys")) {
      senses.addAll(vocabulary.senses(lemma.replaceFirst("-?järjestys$", ""), WordClass.NOUN));
      senses.addAll(senses.isEmpty() ? List.of() : List.of(Cue.ORDER));
    }
    return List.copyOf(senses);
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
