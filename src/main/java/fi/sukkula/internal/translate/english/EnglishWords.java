package fi.sukkula.internal.translate.english;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Government;
import fi.sukkula.internal.translate.lexicon.Lexicon;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.internal.translate.lexicon.Resources;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.WordClass;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every English form that the translator knows, with its readings. Immutable. */
public final class EnglishWords {
  private static final Features SINGULAR = Features.parse("Agree=Third|Case=Acc,Nom|Number=Sing");
  private static final Features PLURAL = Features.parse("Agree=Other|Case=Acc,Nom|Number=Plur");
  private static final Features THIRD = Features.parse("Agree=Third|Tense=Pres|VerbForm=Fin");
  private static final Features PRESENT =
      Features.parse("Agree=First,Other|Tense=Pres|VerbForm=Fin");
  private static final Features PAST =
      Features.parse("Agree=First,Other,Third|Tense=Past|VerbForm=Fin");
  private static final Features INFINITIVE = Features.parse("VerbForm=Inf");
  private static final Features PARTICIPLE = Features.parse("VerbForm=Part");
  private static final Features GERUND = Features.parse("VerbForm=Ger");

  private final SetMultimap<String, Reading> readings = LinkedHashMultimap.create();
  private final SetMultimap<String, String> closedForms = LinkedHashMultimap.create();

  public EnglishWords(Lexicon lexicon) {
    for (String[] line : Resources.english("closed")) {
      add(line[0], line[1], WordClass.valueOf(line[2]), Features.parse(line[3]));
      closedForms.put(line[2] + " " + line[1], line[0]);
    }
    lexicon.entries().forEach(this::add);
  }

  static Reading name(String name) {
    return new Reading(name, WordClass.PROPN, SINGULAR);
  }

  private void add(Entry entry) {
    String lemma = entry.englishText();
    switch (entry.kind()) {
      case NOUN -> {
        boolean pluralOnly = entry.is("plural") && lemma.endsWith("s");
        add(lemma, lemma, WordClass.NOUN, pluralOnly ? PLURAL : SINGULAR);
        add(EnglishForms.plural(lemma), lemma, WordClass.NOUN, PLURAL);
      }
      case NAME -> add(lemma, lemma, WordClass.PROPN, SINGULAR);
      case ADJECTIVE -> {
        for (Degree degree : Degree.values()) {
          String form = EnglishForms.compared(lemma, degree);
          if (form != null) {
            add(form, lemma, WordClass.ADJ, Features.of(degree));
          }
        }
      }
      case ADVERB ->
          add(
              lemma,
              lemma,
              WordClass.ADV,
              Features.parse(entry.is("question") ? "PronType=Int" : "_"));
      case DEGREE -> add(lemma, lemma, WordClass.ADV, Features.parse("Use=Degree"));
      case VERB -> addVerb(entry);
      case PREPOSITION -> add(lemma, lemma, WordClass.ADP, Features.NONE);
      case CLITIC -> add(lemma + " ,", lemma, WordClass.INTJ, Features.NONE);
      case CONJUNCTION -> {
        if (!closedForms.containsKey("SCONJ " + lemma)
            && !closedForms.containsKey("CCONJ " + lemma)) {
          add(lemma, lemma, WordClass.SCONJ, Features.NONE);
        }
      }
      case PRONOUN, DETERMINER, MODAL -> {}
    }
  }

  private void addVerb(Entry entry) {
    String verb = entry.english().get(0);
    if (closedForms.containsKey("VERB " + verb)
        || of(verb).contains(new Reading(verb, WordClass.VERB, INFINITIVE))) {
      return;
    }
    // "They put it off" is likelier past, but "they read it" is not.
    if (entry.slots().values().stream().noneMatch(Government::either)
        && EnglishForms.past(verb).contains(verb)) {
      add(verb, verb, WordClass.VERB, PAST);
    }
    add(verb, verb, WordClass.VERB, PRESENT);
    add(verb, verb, WordClass.VERB, INFINITIVE);
    add(EnglishForms.thirdPerson(verb), verb, WordClass.VERB, THIRD);
    EnglishForms.past(verb).forEach(form -> add(form, verb, WordClass.VERB, PAST));
    EnglishForms.participle(verb).forEach(form -> add(form, verb, WordClass.VERB, PARTICIPLE));
    add(EnglishForms.gerund(verb), verb, WordClass.VERB, GERUND);
    if (verb.matches(".*[^aeiou][aeiou]l")) {
      // The British spell it "travelled", and the Americans "traveled".
      for (String stem : List.of(verb, verb + "l")) {
        add(stem + "ed", verb, WordClass.VERB, PAST);
        add(stem + "ed", verb, WordClass.VERB, PARTICIPLE);
        add(stem + "ing", verb, WordClass.VERB, GERUND);
      }
    }
  }

  private void add(String form, String lemma, WordClass wordClass, Features features) {
    readings.put(Phrases.lower(form), new Reading(lemma, wordClass, features));
  }

  /** Of a form in lower case, which may be several words. */
  Set<Reading> of(String form) {
    return readings.get(form);
  }

  /** The form of a closed-class word that has these features, such as {@code Case=Acc}. */
  @Nullable String closed(String lemma, WordClass wordClass, String features) {
    Map<String, String> wanted = Features.parse(features).asMap();
    for (String form : closedForms.get(wordClass + " " + Phrases.lower(lemma))) {
      for (Reading reading : of(form)) {
        if (reading.wordClass() == wordClass
            && wanted.entrySet().stream()
                .allMatch(
                    feature ->
                        reading
                            .features()
                            .value(feature.getKey())
                            .orElse("")
                            .contains(feature.getValue()))) {
          return form.equals("i") ? "I" : form;
        }
      }
    }
    return null;
  }
}
