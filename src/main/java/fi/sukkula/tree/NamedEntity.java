package fi.sukkula.tree;

/**
 * A name or a date in a sentence.
 *
 * @param span the ids of its first and last word
 * @param text as the sentence has it: {@code Turun yliopistossa}
 * @param lemma its dictionary form: {@code Turun yliopisto}
 */
public record NamedEntity(Type type, Span span, String text, String lemma) {
  /** The kinds of the Turku NER corpus. */
  public enum Type {
    /** A person. */
    PER,
    /** An organisation. */
    ORG,
    /** A place. */
    LOC,
    /** A product or a work. */
    PRO,
    EVENT,
    DATE
  }
}
