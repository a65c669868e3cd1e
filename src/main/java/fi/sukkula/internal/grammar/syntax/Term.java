package fi.sukkula.internal.grammar.syntax;

import java.util.List;

/** A condition on one constituent: what follows the equals sign of a test. */
public sealed interface Term {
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

  /** The term in the rule language, for messages. */
  default String notation() {
    if (this instanceof Named named) {
      return named.name().text();
    } else if (this instanceof Word word) {
      String quote = word.isLemma() ? "'" : "\"";
      return quote + word.text() + quote;
    } else if (this instanceof Has has) {
      return "HAS:" + has.function().text();
    } else if (this instanceof As as) {
      return "AS:" + as.function().text();
    } else if (this instanceof Agrees agrees) {
      return "~" + agrees.set().text();
    } else if (this instanceof Not not) {
      return "-" + not.term().notation();
    } else if (this instanceof AllOf all) {
      return "(" + notation(all.terms()) + ")";
    }
    return "<" + notation(((AnyOf) this).terms()) + ">";
  }

  private static String notation(List<Term> terms) {
    return String.join(" ", terms.stream().map(term -> term.notation()).toList());
  }
}
