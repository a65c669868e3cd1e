package fi.sukkula.translate;

import fi.sukkula.tree.Tense;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A clause with its topic and focus: the one structure that both languages are read into and
 * written from. A reader fills it in, and a writer only reads it.
 */
final class Clause {
  enum Form {
    FINITE,
    IMPERATIVE,
    INFINITIVE,
    /** "When reading", lukiessaan. */
    SIMULTANEOUS,
    /** "After reading", luettuaan. */
    EARLIER
  }

  /** A fronted adverbial is the fifth topicalisation; it is simply in {@link #front}. */
  enum Topic {
    NONE,
    SUBJECT,
    VERB,
    OBJECT
  }

  final Entry verb;

  /** Before the subject, between the subject and the verb, and after the verb. */
  final List<Part> front = new ArrayList<>();

  final List<Part> medial = new ArrayList<>();
  final List<Part> rest = new ArrayList<>();
  final List<Clause> conjuncts = new ArrayList<>();

  /** Null in a passive without an agent, an impersonal clause, and one that shares its subject. */
  @Nullable Nominal subject;

  Form form = Form.FINITE;
  Tense tense = Tense.PRESENT;
  Topic topic = Topic.NONE;
  boolean perfect;
  boolean progressive;
  boolean negative;
  boolean passive;
  boolean impersonal;
  boolean question;
  boolean verbFocus;
  boolean afterComma;
  @Nullable Entry modal;
  @Nullable Entry conjunction;
  @Nullable Entry topicClitic;

  Clause(Entry verb) {
    this.verb = verb;
  }

  Stream<Part> parts() {
    return Stream.of(front, medial, rest).flatMap(List::stream);
  }

  boolean isParticipial() {
    return form == Form.SIMULTANEOUS || form == Form.EARLIER;
  }

  boolean hasQuestionWord() {
    return (subject != null && subject.asks()) || parts().anyMatch(Part::asks);
  }

  /** The argument that is the object in English, or that the verb's own preposition governs. */
  Part.@Nullable Argument object() {
    for (String slot : List.of(Entry.OBJECT, verb.required())) {
      for (Part part : rest) {
        if (part instanceof Part.Argument argument && argument.slot().equals(slot)) {
          return argument;
        }
      }
    }
    return null;
  }

  Stream<Entry> entries() {
    return Stream.of(
            Stream.of(topicClitic, conjunction).filter(Objects::nonNull),
            front.stream().flatMap(Part::entries),
            Stream.ofNullable(subject).flatMap(Nominal::entries),
            Stream.of(modal, verb).filter(Objects::nonNull),
            Stream.concat(medial.stream(), rest.stream()).flatMap(Part::entries),
            conjuncts.stream().flatMap(Clause::entries))
        .flatMap(entries -> entries);
  }
}
