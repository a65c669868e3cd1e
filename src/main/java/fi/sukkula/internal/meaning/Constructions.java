package fi.sukkula.internal.meaning;

import fi.sukkula.tree.Case;
import fi.sukkula.tree.Construction;
import fi.sukkula.tree.Construction.Kind;
import fi.sukkula.tree.Construction.Time;
import fi.sukkula.tree.Feature;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Person;
import fi.sukkula.tree.VerbForm;
import fi.sukkula.tree.Voice;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the phrases that stand for clauses: their kind, time and understood subject. */
final class Constructions {
  private Constructions() {}

  /** The construction that the word heads, as its verb or as the predicative of its copula. */
  static @Nullable Construction headedBy(Word word) {
    Word verb = word.wordClass() == WordClass.VERB ? word : copulaOf(word);
    if (verb == null || verb.features().has(VerbForm.FINITE)) {
      return null;
    }
    Features form = verb.features();
    String infinitive = form.value("InfForm").orElse("");
    String participle = form.value("PartForm").orElse("");
    Word first = Trees.is(word, "conj") ? word.head().orElseThrow() : word;
    if (infinitive.equals("2") && form.has(Case.INESSIVE)) {
      return of(Kind.TEMPORAL, Time.SIMULTANEOUS, word, form);
    } else if (infinitive.equals("1") && form.value("Person[psor]").isPresent()) {
      return of(Kind.FINAL, Time.LATER, word, form);
    } else if (participle.equals("Agt")) {
      return of(Kind.AGENT, Time.EARLIER_OR_SIMULTANEOUS, word, form);
    } else if (participle.equals("Past")
        && form.has(Voice.PASSIVE)
        && form.has(Case.PARTITIVE)
        && Trees.is(first, "advcl")) {
      return of(Kind.TEMPORAL, Time.EARLIER, word, form);
    } else if (!participle.isEmpty() && isReported(first, form)) {
      return of(
          Kind.REPORTED,
          participle.equals("Past") ? Time.EARLIER : Time.SIMULTANEOUS_OR_LATER,
          word,
          form);
    }
    return null;
  }

  private static @Nullable Word copulaOf(Word word) {
    if (word.span().first() == word.span().last()) {
      return null;
    }
    boolean mayBeClause =
        Trees.is(word, "advcl") || Trees.is(word, "xcomp") || Trees.is(word, "ccomp");
    return mayBeClause ? Trees.dependant(word, "cop").orElse(null) : null;
  }

  private static boolean isReported(Word word, Features form) {
    // A possessive suffix hides the genitive's ending.
    boolean genitive =
        form.has(Case.GENITIVE)
            || (form.has(Case.NOMINATIVE) && form.value("Person[psor]").isPresent());
    return genitive && (Trees.is(word, "xcomp") || Trees.is(word, "ccomp"));
  }

  private static Construction of(Kind kind, Time time, Word head, Features form) {
    Optional<Person> person = suffix(form, "Person", Person.class);
    Optional<GrammaticalNumber> number = suffix(form, "Number", GrammaticalNumber.class);
    Optional<Word> subject = genitiveSubject(head);
    if (subject.isEmpty() && person.isPresent()) {
      subject = subjectAbove(head, person.get());
    } else if (subject.isEmpty() && kind == Kind.REPORTED && !form.has(Voice.PASSIVE)) {
      // "Hän näyttää nukkuvan" shares its subject, and "hänen sanotaan nukkuvan" lends it.
      subject =
          Trees.dependant(head.head().orElseThrow(), "nsubj").filter(word -> isRaised(word, head));
    }
    if (subject.isPresent()) {
      Features own = subject.get().features();
      boolean several = Trees.dependant(subject.get(), "conj").isPresent();
      person = person.or(() -> Optional.of(personOf(own)));
      number =
          number.or(
              () ->
                  several
                      ? Optional.of(GrammaticalNumber.PLURAL)
                      : own.get(GrammaticalNumber.class));
    }
    return new Construction(kind, time, subject, person, number);
  }

  private static boolean isRaised(Word subject, Word participle) {
    return subject.features().has(Case.GENITIVE) || participle.label().equals("xcomp");
  }

  private static <F extends Enum<F> & Feature> Optional<F> suffix(
      Features form, String attribute, Class<F> type) {
    return form.value(attribute + "[psor]")
        .flatMap(value -> Features.NONE.with(attribute, value).get(type));
  }

  private static Person personOf(Features subject) {
    return subject.get(Person.class).orElse(Person.THIRD);
  }

  private static Optional<Word> genitiveSubject(Word head) {
    Optional<Word> own = Trees.dependant(head, "nsubj");
    return own.isEmpty()
            && Trees.is(head, "conj")
            && !head.head().orElseThrow().features().has(VerbForm.FINITE)
        ? Trees.dependant(head.head().orElseThrow(), "nsubj")
            .filter(word -> word.features().has(Case.GENITIVE))
        : own;
  }

  /** The subject of the nearest clause above that has or shares one, if it is in this person. */
  private static Optional<Word> subjectAbove(Word head, Person person) {
    for (Optional<Word> above = head.head(); above.isPresent(); above = above.get().head()) {
      Word word = above.get();
      Optional<Word> subject = Trees.dependant(word, "nsubj");
      if (subject.isPresent()) {
        return subject.filter(found -> personOf(found.features()) == person);
      } else if (word.features().has(VerbForm.FINITE) && !Trees.is(word, "conj")) {
        break;
      }
    }
    return Optional.empty();
  }
}
