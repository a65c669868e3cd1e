package fi.sukkula.tree;

import java.util.List;
import java.util.Optional;

/**
 * A clause with its topic and focus, and what its discourse clitics do.
 *
 * @param head its verb, or the predicative, place or owner of a copula clause
 * @param topic the head of its first constituent, which may be the verb or the negation
 * @param focus the word with <i>-kin</i> or <i>-kAAn</i>; the first, if there are several
 * @param clitics in sentence order
 * @param breaches the rules of placement that its clitics break
 */
public record Clause(
    Word head, Word topic, Optional<Word> focus, List<Clitic> clitics, List<Breach> breaches) {
  /** Copies the lists. */
  public Clause {
    clitics = List.copyOf(clitics);
    breaches = List.copyOf(breaches);
  }

  /** What a clitic does. */
  public enum Effect {
    /** <i>-kO</i>. */
    QUESTION,
    /** <i>-hAn</i>. */
    REMINDER,
    /** <i>-pA</i> and <i>-pAs</i>. */
    CONTRAST,
    /** <i>-s</i> on its own: <i>tules</i>, <i>kukas</i>. */
    FAMILIARITY,
    /** <i>-kin</i> and <i>-kAAn</i>, the focus clitics. */
    ADDITION
  }

  /** A clitic, on the word that carries it. */
  public record Clitic(Word host, Effect effect) {}

  /** What can be wrong with a clitic. */
  public enum Fault {
    /** A topic clitic stands outside the first constituent. */
    MISPLACED_TOPIC,
    /** An earlier word already has a topic clitic. */
    SECOND_TOPIC,
    /** An earlier word already has a focus clitic. */
    SECOND_FOCUS,
    /** <i>-kAAn</i> stands without a negation or a question. */
    KAAN_IN_AFFIRMATIVE
  }

  /** A fault, on the word that carries the clitic. */
  public record Breach(Word host, Fault fault) {}
}
