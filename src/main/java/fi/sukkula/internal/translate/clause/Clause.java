package fi.sukkula.internal.translate.clause;

import fi.sukkula.internal.translate.lexicon.Entry;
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
public final class Clause {
  public enum Form {
    FINITE,
    IMPERATIVE,
    INFINITIVE,
    /** "When reading", lukiessaan. */
    SIMULTANEOUS,
    /** "After reading", luettuaan. */
    EARLIER
  }

  /** A fronted adverbial is the fifth topicalisation; it is simply in {@link #front}. */
  public enum Topic {
    NONE,
    SUBJECT,
    VERB,
    OBJECT
  }

  public final Entry verb;

  /** Before the subject, between the subject and the verb, and after the verb. */
  public final List<Part> front = new ArrayList<>();

  public final List<Part> medial = new ArrayList<>();
  public final List<Part> rest = new ArrayList<>();
  public final List<Clause> conjuncts = new ArrayList<>();

  /** Null in a passive without an agent, an impersonal clause, and one that shares its subject. */
  public @Nullable Nominal subject;

  public Form form = Form.FINITE;
  public Tense tense = Tense.PRESENT;
  public Topic topic = Topic.NONE;
  public boolean perfect;
  public boolean progressive;
  public boolean negative;
  public boolean passive;
  public boolean impersonal;
  public boolean question;
  public boolean verbFocus;
  public boolean afterComma;
  public @Nullable Entry modal;
  public @Nullable Entry conjunction;
  public @Nullable Entry topicClitic;

  public Clause(Entry verb) {
    this.verb = verb;
  }

  public Stream<Part> parts() {
    return Stream.of(front, medial, rest).flatMap(List::stream);
  }

  public boolean isParticipial() {
    return form == Form.SIMULTANEOUS || form == Form.EARLIER;
  }

  public boolean hasQuestionWord() {
    return (subject != null && subject.asks()) || parts().anyMatch(Part::asks);
  }

  /** The argument that is the object in English, or that the verb's own preposition governs. */
  public Part.@Nullable Argument object() {
    for (String slot : List.of(Entry.OBJECT, verb.required())) {
      for (Part part : rest) {
        if (part instanceof Part.Argument argument && argument.slot().equals(slot)) {
          return argument;
        }
      }
    }
    return null;
  }

  public Stream<Entry> entries() {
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
