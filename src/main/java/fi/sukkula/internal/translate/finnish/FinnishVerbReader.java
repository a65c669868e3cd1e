package fi.sukkula.internal.translate.finnish;

import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.translate.clause.Clause;
import fi.sukkula.internal.translate.clause.Clause.Form;
import fi.sukkula.internal.translate.clause.Nominal;
import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.internal.translate.lexicon.Phrases;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Mood;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.Reading;
import fi.sukkula.tree.Tense;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.Word;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the form of a Finnish clause from its verb, negation and auxiliaries. */
record FinnishVerbReader(Word verb, List<Word> auxiliaries) {

  /** The word that agrees with the subject. */
  Word finite() {
    return Stream.concat(auxiliaries.stream(), Stream.of(verb))
        .filter(
            word ->
                word.features().has(VerbForm.FINITE)
                    && word.features().value("Connegative").isEmpty())
        .findFirst()
        .orElse(verb);
  }

  boolean isNegative() {
    return auxiliary("ei") != null;
  }

  private @Nullable Word auxiliary(String lemma) {
    return auxiliaries.stream().filter(word -> word.lemma().equals(lemma)).findFirst().orElse(null);
  }

  void readInto(Clause clause, FinnishNounReader words) {
    Word perfect = auxiliary("olla");
    List<Word> modals =
        auxiliaries.stream()
            .filter(word -> !word.lemma().equals("ei") && !word.equals(perfect))
            .toList();
    Outside.unless(
        modals.size() + (perfect == null ? 0 : 1) < 2, "this chain of auxiliaries", verb);
    Word top = modals.isEmpty() ? verb : modals.get(0);
    Features tensed = afterNegation(perfect == null ? top : perfect);
    clause.negative = isNegative();
    clause.perfect = perfect != null;
    clause.modal = modals.isEmpty() ? null : words.of(Entry.Kind.MODAL, top.lemma(), top);
    clause.verbFocus =
        FinnishPhrase.isFocused(verb) || auxiliaries.stream().anyMatch(FinnishPhrase::isFocused);
    if (!finite().features().has(VerbForm.FINITE)) {
      Outside.unless(auxiliaries.isEmpty(), "an auxiliary in a phrase without a finite verb", verb);
      clause.form = nonFinite();
      return;
    }
    Mood mood =
        finite()
            .features()
            .get(Mood.class)
            .or(() -> tensed.get(Mood.class))
            .orElse(Mood.INDICATIVE);
    Outside.unless(
        mood == Mood.INDICATIVE
            || (mood == Mood.IMPERATIVE && finite().features().has(Person.SECOND)),
        "the " + Phrases.lower(mood.name()),
        verb);
    boolean participle = tensed.value("PartForm").orElse("").equals("Past");
    boolean connegative = tensed.value("Connegative").isPresent();
    Outside.unless(
        clause.negative == (participle || connegative)
            && (perfect == null || Phrases.value(verb, "PartForm").equals("Past"))
            && (modals.isEmpty() || Phrases.value(verb, "InfForm").equals("1")),
        "this form of the verb",
        verb);
    Outside.unless(
        !clause.negative || clause.modal == null || clause.modal.slots().isEmpty(),
        "a negated necessity",
        verb);
    clause.form = mood == Mood.IMPERATIVE ? Form.IMPERATIVE : Form.FINITE;
    clause.tense = participle ? Tense.PAST : tensed.get(Tense.class).orElse(Tense.PRESENT);
    clause.passive = top.features().has(Voice.PASSIVE);
  }

  /** Maalaa gives the same tree as "paints" and after ei, so the parser may have chosen either. */
  private Features afterNegation(Word word) {
    if (!isNegative()
        || !word.features().has(VerbForm.FINITE)
        || word.features().value("Connegative").isPresent()) {
      return word.features();
    }
    return WordForms.finnish().analyze(word.form()).stream()
        .filter(
            reading ->
                reading.lemma().equals(word.lemma())
                    && reading.features().value("Connegative").isPresent())
        .findFirst()
        .map(Reading::features)
        .orElse(word.features());
  }

  private Form nonFinite() {
    String infinitive = Phrases.value(verb, "InfForm");
    if (infinitive.equals("2") && verb.features().has(Case.INESSIVE)) {
      return Form.SIMULTANEOUS;
    } else if (Phrases.value(verb, "PartForm").equals("Past")
        && verb.features().has(Voice.PASSIVE)
        && verb.features().has(Case.PARTITIVE)) {
      return Form.EARLIER;
    }
    boolean plain = infinitive.equals("1") && verb.features().get(Case.class).isEmpty();
    Outside.unless(
        plain || (infinitive.equals("3") && verb.features().has(Case.ILLATIVE)),
        "this infinitive or participle",
        verb);
    return Form.INFINITIVE;
  }

  /** Whether the finite word has the person and number of a subject. */
  boolean agreesWith(Nominal subject) {
    Features features = finite().features();
    boolean eitherNumber = subject.count != null || subject.isChoice();
    return features.has(subject.person())
        && (eitherNumber || features.has(GrammaticalNumber.PLURAL) == subject.isMany());
  }
}
