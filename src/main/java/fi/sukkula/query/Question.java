package fi.sukkula.query;

import fi.sukkula.internal.engine.Engine;
import fi.sukkula.internal.query.words.Term;
import fi.sukkula.internal.segment.Segment;
import fi.sukkula.tree.Sentence;
import java.util.List;
import java.util.stream.Collectors;

/** A question whose words have been looked up and parsed. */
record Question(List<Term> terms, List<Sentence> trees) {
  private static final int TREES = 4;

  static Question parsed(List<Term> terms, Engine engine) {
    String text =
        terms.stream()
            .map(term -> term.token().form() + (term.token().spaceAfter() ? " " : ""))
            .collect(Collectors.joining())
            .strip();
    Segment segment =
        new Segment(text, terms.stream().map(Term::token).toList(), List.of(), List.of());
    return new Question(
        terms,
        engine.parseAmong(segment, terms.stream().map(Term::readings).toList(), TREES, true));
  }
}
