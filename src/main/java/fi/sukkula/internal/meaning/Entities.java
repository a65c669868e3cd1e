package fi.sukkula.internal.meaning;

import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.NamedEntity;
import fi.sukkula.tree.Span;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes named entities of tagged words, and finds their dictionary forms. */
record Entities(WordForms morphology) {
  /** Takes a well-formed IOB2 tag for each word. */
  List<NamedEntity> of(List<Word> words, List<String> tags) {
    List<NamedEntity> found = new ArrayList<>();
    for (int first = 0; first < tags.size(); first++) {
      if (tags.get(first).startsWith("B-")) {
        int end = first + 1;
        while (end < tags.size() && tags.get(end).startsWith("I-")) {
          end++;
        }
        NamedEntity.Type type = NamedEntity.Type.valueOf(tags.get(first).substring(2));
        List<Word> name = words.subList(first, end);
        found.add(
            new NamedEntity(
                type, new Span(first + 1, end), Phrases.text(name), dictionaryForm(name, type)));
      }
    }
    return found;
  }

  private String dictionaryForm(List<Word> name, NamedEntity.Type type) {
    Word inflected = type == NamedEntity.Type.DATE ? inflectedInDate(name) : inflectedIn(name);
    StringBuilder form = new StringBuilder();
    Word previous = null;
    for (Word word : name) {
      form.append(previous != null && previous.end() < word.start() ? " " : "");
      boolean changes = inflected != null && (word.equals(inflected) || agrees(word, inflected));
      String own = changes ? nominative(word, type) : word.form();
      // The lemma of -ohjelmassa has lost the hyphen that ties it to the name.
      form.append(word.form().startsWith("-") && !own.startsWith("-") ? "-" : "");
      form.append(
          type == NamedEntity.Type.DATE && word.wordClass() == WordClass.NOUN
              ? Normalizer.lowerCase(own)
              : own);
      previous = word;
    }
    return form.toString();
  }

  /** The last word, unless it is in a case of its own: <i>Taru sormusten herrasta</i>. */
  private static @Nullable Word inflectedIn(List<Word> name) {
    Word last = name.get(name.size() - 1);
    Word head = last.head().orElse(last);
    if (name.size() > 1
        && name.stream()
            .anyMatch(
                word ->
                    word.features().has(VerbForm.FINITE)
                        && Character.isLowerCase(word.form().charAt(0)))) {
      return null;
    }
    boolean follows = head.id() < last.id() && head.id() >= name.get(0).id();
    return follows && last.label().equals("nmod") && !Character.isUpperCase(last.form().charAt(0))
        ? head
        : last;
  }

  /** The month of <i>15. maaliskuuta</i> is always in the partitive. */
  private static @Nullable Word inflectedInDate(List<Word> date) {
    return date.stream()
        .filter(word -> word.wordClass() == WordClass.NOUN)
        .findFirst()
        .filter(noun -> noun.equals(date.get(0)) || !noun.features().has(Case.PARTITIVE))
        .orElse(null);
  }

  /**
   * <i>Punaisessa Ristissä</i>. In the genitive, only the word class tells agreement from owning.
   */
  private static boolean agrees(Word word, Word inflected) {
    Optional<Case> own = word.features().get(Case.class);
    boolean modifies =
        word.wordClass() == WordClass.ADJ
            || Trees.is(word, "amod")
            || !word.features().has(Case.GENITIVE);
    return word.id() < inflected.id()
        && own.isPresent()
        && own.equals(inflected.features().get(Case.class))
        && modifies
        && word.features().has(GrammaticalNumber.PLURAL)
            == inflected.features().has(GrammaticalNumber.PLURAL);
  }

  private String nominative(Word word, NamedEntity.Type type) {
    Features given = word.features();
    boolean suffixed = given.value("Clitic").isPresent() || given.value("Person[psor]").isPresent();
    if (!suffixed
        && given.get(Case.class).orElse(Case.NOMINATIVE) == Case.NOMINATIVE
        && word.form().indexOf(':') < 0) {
      return word.form();
    }
    boolean plain =
        !given.has(GrammaticalNumber.PLURAL)
            && !given.has(Degree.COMPARATIVE)
            && !given.has(Degree.SUPERLATIVE)
            && word.wordClass() != WordClass.VERB;
    // Kauniainen inflects in the plural.
    boolean town =
        word.wordClass() == WordClass.PROPN
            && type == NamedEntity.Type.LOC
            && word.lemma().endsWith("nen");
    if (plain || town || word.form().indexOf(':') > 0) {
      return withCapitalsOf(word.form(), word.lemma());
    }
    Features wanted = Features.of(Case.NOMINATIVE);
    for (String kept : List.of("Number", "Degree", "PartForm", "VerbForm", "Voice")) {
      Optional<String> value = given.value(kept);
      wanted = value.isPresent() ? wanted.with(kept, value.get()) : wanted;
    }
    List<String> forms = morphology.inflect(word.lemma(), word.wordClass(), wanted);
    return withCapitalsOf(word.form(), forms.isEmpty() ? word.lemma() : forms.get(0));
  }

  private static String withCapitalsOf(String form, String lemma) {
    if (form.startsWith("-") && !lemma.startsWith("-")) {
      return withCapitalsOf(form.substring(1), lemma);
    }
    int shared = 0;
    while (form.regionMatches(true, shared, lemma, shared, 1)) {
      shared++;
    }
    boolean capitals = shared > 1 && form.chars().noneMatch(Character::isLowerCase);
    String rest = lemma.substring(shared);
    String start = form.substring(0, shared);
    // A name that was written without its capital gets it from the lexicon.
    return (start.chars().anyMatch(Character::isUpperCase) ? start : lemma.substring(0, shared))
        + (capitals ? rest.toUpperCase(Locale.ROOT) : rest);
  }
}
