package fi.sukkula.internal.translate.english;

import fi.sukkula.internal.translate.clause.Clause;
import fi.sukkula.internal.translate.clause.Clause.Form;
import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.lexicon.Resources;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the verb of an English clause with its auxiliaries.
 *
 * @param subject the English subject, which in the passive is the object
 * @param needsAuxiliary whether negation, a question or emphasis calls for "do" where there is none
 */
record EnglishVerbWriter(
    EnglishWords words,
    Clause clause,
    @Nullable Nominal subject,
    boolean passive,
    boolean needsAuxiliary) {
  private static final Map<String, String> NEGATED =
      Resources.english("contractions").stream()
          .filter(line -> line[2].equals("not"))
          .collect(Collectors.toMap(line -> line[1], line -> line[0], (first, second) -> first));

  /** The finite word first, and the verb itself last. */
  List<String> chain() {
    String verb = clause.verb.english().get(0);
    List<String> lemmas = new ArrayList<>();
    if (clause.modal != null) {
      lemmas.add(clause.modal.englishText());
    }
    lemmas.addAll(clause.perfect ? List.of("have") : List.of());
    lemmas.addAll(passive ? List.of("be") : List.of());
    boolean supported =
        lemmas.isEmpty()
            && needsAuxiliary
            && (!verb.equals("be") || clause.form == Form.IMPERATIVE);
    lemmas.addAll(supported ? List.of("do", verb) : List.of(verb));
    List<String> chain = new ArrayList<>(List.of(first(lemmas.get(0))));
    for (int i = 1; i < lemmas.size(); i++) {
      boolean bare = i == 1 && (supported || clause.modal != null);
      chain.add(
          bare
              ? lemmas.get(i)
              : form(
                  lemmas.get(i), "VerbForm=Part", EnglishForms.participle(lemmas.get(i)).get(0)));
    }
    return chain;
  }

  /** Null for "am", which has no such form. */
  static @Nullable String negated(String auxiliary) {
    return NEGATED.get(auxiliary);
  }

  private String first(String lemma) {
    if (clause.isParticipial()) {
      return form(lemma, "VerbForm=Ger", EnglishForms.gerund(lemma));
    } else if (clause.form != Form.FINITE) {
      return lemma;
    }
    String agreement = agreement();
    String present = agreement.equals("Third") ? EnglishForms.thirdPerson(lemma) : lemma;
    return form(
        lemma,
        "Agree=" + agreement + "|Tense=" + clause.tense.value(),
        clause.tense == Tense.PAST ? EnglishForms.past(lemma).get(0) : present);
  }

  private String agreement() {
    if (subject == null) {
      return "Third";
    }
    boolean singularInEnglish =
        subject.is("plural") && !subject.isPronoun() && !subject.head.englishText().endsWith("s");
    if ((subject.isMany() && !singularInEnglish) || subject.person() == Person.SECOND) {
      return "Other";
    }
    return subject.person() == Person.FIRST ? "First" : "Third";
  }

  private String form(String lemma, String features, String regular) {
    return Stream.of(WordClass.VERB, WordClass.AUX)
        .map(wordClass -> words.closed(lemma, wordClass, features))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(regular);
  }
}
