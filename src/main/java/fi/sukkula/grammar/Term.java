package fi.sukkula.grammar;

import java.util.List;

/** A condition on one constituent: what follows the equals sign of a test. */
sealed interface Term {
  /** A feature or a set. */
  record Named(Name name) implements Term {}

  /** A lemma or a form, in lower case. */
  record Word(String text, boolean isLemma) implements Term {}

  /** A dependant with this function is attached. */
  record Has(Name function) implements Term {}

  /** The constituent is attached with this function, as only the interpretation can see. */
  record As(Name function) implements Term {}

  /** The constituent shares one of the set's features with C. */
  record Agrees(Name set) implements Term {}

  record Not(Term term) implements Term {}

  record AllOf(List<Term> terms) implements Term {}

  record AnyOf(List<Term> terms) implements Term {}
}
