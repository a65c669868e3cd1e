package fi.sukkula.tree;

import java.util.Optional;

/**
 * An infinitive or participle phrase that stands for a clause.
 *
 * @param kind which construction it is
 * @param time when it happens, against the verb that it depends on
 * @param subject the word that names its understood subject, if the sentence has one
 * @param person the subject's person; empty in the passive, or if nothing shows it
 * @param number the subject's number, where the suffix or the subject shows it
 */
public record Construction(
    Kind kind,
    Time time,
    Optional<Word> subject,
    Optional<Person> person,
    Optional<GrammaticalNumber> number) {

  /** The constructions. */
  public enum Kind {
    /** <i>lukiessaan</i>, <i>luettuaan</i>, <i>luettaessa</i>. */
    TEMPORAL,
    /** <i>sanoi tulevansa</i>. */
    REPORTED,
    /** <i>lukeakseen</i>. */
    FINAL,
    /** <i>äidin leipoma</i>. */
    AGENT
  }

  /** Relative time. */
  public enum Time {
    EARLIER,
    EARLIER_OR_SIMULTANEOUS,
    SIMULTANEOUS,
    SIMULTANEOUS_OR_LATER,
    LATER
  }
}
