package fi.sukkula.tree;

import java.util.List;
import java.util.Optional;

/**
 * A predicate with its arguments: who did what to whom.
 *
 * @param head the verb, or the predicative, place or owner of a copula clause
 * @param predicate the verb's lemma, that of a whole multi-word verb, or the copula's
 * @param negated whether it is denied
 * @param modals the auxiliaries that are no mere tense or negation: <i>voi</i>, <i>täytyy</i>
 * @param arguments in sentence order; also those that it shares with another predicate
 * @param impliedSubject the pronoun that only the verb's ending shows: {@code minä}
 * @param governor the fact whose complement this is, and which may put it in doubt: <i>halusi</i>
 *     for <i>ostaa</i>
 */
public record Fact(
    Word head,
    String predicate,
    boolean negated,
    Mode mode,
    List<Word> modals,
    List<Argument> arguments,
    Optional<String> impliedSubject,
    Optional<Fact> governor) {
  /** Copies the lists. */
  public Fact {
    modals = List.copyOf(modals);
    arguments = List.copyOf(arguments);
  }

  /** How a clause puts its fact. */
  public enum Mode {
    STATEMENT,
    QUESTION,
    COMMAND,
    /** In the conditional, or after <i>jos</i>. */
    CONDITION
  }

  /**
   * Whether the text says outright that it is so: a statement with no negation, modal or governor.
   */
  public boolean isAsserted() {
    return mode == Mode.STATEMENT && !negated && modals.isEmpty() && governor.isEmpty();
  }

  /** What an argument is to its predicate. */
  public enum Part {
    SUBJECT,
    OBJECT,
    /** A predicative, an infinitive or a clause. */
    COMPLEMENT,
    /** To whom, where, when and the like. */
    ADVERBIAL
  }

  /**
   * A phrase in a fact. A relative pronoun is replaced by its noun.
   *
   * @param role its semantic role, if it depends on this very predicate and one is known
   */
  public record Argument(Part part, Optional<String> role, Phrase phrase) {}

  /** Empty in the passive, and where the sentence does not name it. */
  public Optional<Phrase> subject() {
    return first(Part.SUBJECT);
  }

  /** Also the patient of a passive. */
  public Optional<Phrase> object() {
    return first(Part.OBJECT);
  }

  private Optional<Phrase> first(Part part) {
    return arguments.stream()
        .filter(argument -> argument.part() == part)
        .map(Argument::phrase)
        .findFirst();
  }
}
