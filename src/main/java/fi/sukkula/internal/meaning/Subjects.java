package fi.sukkula.internal.meaning;

import fi.sukkula.tree.Case;
import fi.sukkula.tree.Construction;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds who does what a predicate says, also where another predicate has the word for it. */
final class Subjects {
  private static final Map<String, String> PRONOUNS = MeaningWords.LISTS.pairs("subject");

  /** A word of the sentence, a pronoun that only an ending shows, or neither. */
  record Subject(@Nullable Word word, @Nullable String pronoun) {
    static final Subject NONE = new Subject(null, null);
  }

  private Subjects() {}

  static Subject of(Word predicate) {
    Word at = predicate;
    while (true) {
      Subject own = own(at);
      Word above = at.head().orElse(null);
      if (own != null || above == null) {
        return own == null ? Subject.NONE : own;
      }
      if (at.label().equals("xcomp:ds")) {
        return new Subject(controller(above), null);
      }
      if (at.label().equals("acl") && at.features().has(VerbForm.PARTICIPLE)) {
        return new Subject(above, null);
      }
      boolean shares =
          Trees.is(at, "conj")
              || Trees.is(at, "xcomp")
              || (Trees.is(at, "advcl") && finiteVerb(at) == null);
      if (!shares || !Trees.isPredicate(above)) {
        return Subject.NONE;
      }
      Subject spoken = fromEnding(at);
      if (spoken != null && !hasPerson(above, finiteVerb(at))) {
        return spoken;
      }
      at = above;
    }
  }

  /** Null if the predicate itself does not settle it. */
  private static @Nullable Subject own(Word predicate) {
    Optional<Word> word =
        Trees.dependant(predicate, "nsubj")
            .or(() -> Trees.dependant(predicate, "csubj"))
            .or(() -> predicate.construction().flatMap(Construction::subject));
    if (word.isPresent()) {
      return new Subject(word.get(), null);
    }
    Features form = predicate.features();
    String suffix =
        PRONOUNS.get(form.value("Person[psor]").orElse("") + form.value("Number[psor]").orElse(""));
    if (suffix != null && predicate.wordClass() == WordClass.VERB) {
      return new Subject(null, suffix);
    }
    Word finite = finiteVerb(predicate);
    if (form.has(Voice.PASSIVE)
        || (finite != null && finite.features().has(Voice.PASSIVE))
        || form.value("PartForm").orElse("").equals("Agt")) {
      return Subject.NONE;
    }
    return Trees.is(predicate, "conj") ? null : fromEnding(predicate);
  }

  private static @Nullable Subject fromEnding(Word predicate) {
    Word finite = finiteVerb(predicate);
    String pronoun = finite == null ? null : PRONOUNS.get(person(finite));
    return pronoun == null ? null : new Subject(null, pronoun);
  }

  private static boolean hasPerson(Word predicate, @Nullable Word other) {
    Word finite = finiteVerb(predicate);
    return finite != null && other != null && person(finite).equals(person(other));
  }

  private static String person(Word verb) {
    return verb.features().value("Person").orElse("") + verb.features().value("Number").orElse("");
  }

  /** The word of a clause that shows its person: the verb, an auxiliary or <i>eikä</i>. */
  private static @Nullable Word finiteVerb(Word predicate) {
    return Stream.concat(
            predicate.dependants().stream()
                .filter(word -> Trees.isAuxiliary(word) || Trees.is(word, "cc")),
            Stream.of(predicate))
        .filter(
            word ->
                word.features().has(VerbForm.FINITE)
                    && word.features().value("Connegative").isEmpty())
        .findFirst()
        .orElse(null);
  }

  /** Who is asked, told or taught. */
  private static @Nullable Word controller(Word verb) {
    return Trees.dependant(verb, "obj")
        .or(
            () ->
                verb.dependants("obl").stream()
                    .filter(word -> word.features().has(Case.ALLATIVE))
                    .findFirst())
        .orElse(null);
  }
}
