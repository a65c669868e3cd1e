package fi.sukkula.internal.translate.clause;

import fi.sukkula.internal.translate.lexicon.Entry;
import fi.sukkula.internal.translate.lexicon.Outside;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import java.util.List;
import java.util.stream.Stream;

/**
 * Refuses clauses that either language can be read into, but that the other would often say in
 * another way than word for word.
 */
public final class Doubts {
  private Doubts() {}

  public static void raise(Clause clause) {
    List<Part.Quality> qualities =
        clause
            .parts()
            .filter(Part.Quality.class::isInstance)
            .map(Part.Quality.class::cast)
            .toList();
    for (Part part : clause.parts().toList()) {
      if (part instanceof Part.Circumstance circumstance) {
        check(circumstance, clause, !qualities.isEmpty());
      } else if (part instanceof Part.Adverb adverb) {
        refuseIf(
            adverb.adverb().is("limiting") && !qualities.isEmpty(),
            "'" + adverb.adverb().englishText() + "' before an adjective");
      } else if (part instanceof Part.Embedded embedded) {
        refuseIf(embedded.clause().verbFocus, "a focused verb in a dependent clause");
        raise(embedded.clause());
      }
    }
    clause.conjuncts.forEach(Doubts::raise);
  }

  private static void check(Part.Circumstance phrase, Clause clause, boolean besideAdjective) {
    Nominal noun = phrase.noun();
    Entry preposition = phrase.preposition();
    String named = "'" + preposition.englishText() + "'";
    boolean time = Stream.of("time", "day", "month").anyMatch(noun::is);
    boolean local = preposition.government().adposition().isEmpty();
    refuseIf(time && noun.count != null && local, "a year or a duration");
    boolean fronted = clause.front.contains(phrase);
    refuseIf(fronted && clause.hasQuestionWord(), named + " beside a question word");
    refuseIf(
        (local || fronted) && noun.isPronoun() && !noun.is("human"),
        named + " with a pronoun that may stand for anything");
    refuseIf(
        noun.is("body")
            && noun.owner != null
            && !noun.owner.is("human")
            && !noun.owner.is("animal"),
        "a part of the body as a place");
    if (preposition.is("comparing")) {
      refuseIf(!compares(clause), named + " without a comparative");
    } else {
      // An adjective chooses its own case and preposition: kateellinen jollekulle, envious of
      // someone.
      boolean setting =
          time || (preposition.government().inCase() == Case.INESSIVE && !noun.is("human"));
      refuseIf(besideAdjective && !setting, named + " after an adjective");
    }
  }

  private static boolean compares(Clause clause) {
    return clause
        .parts()
        .anyMatch(
            part ->
                part instanceof Part.Adverb
                    || (part instanceof Part.Quality quality
                        && quality.degree() == Degree.COMPARATIVE)
                    || (part instanceof Part.Argument argument
                        && argument.noun().adjectives.stream()
                            .anyMatch(adjective -> adjective.degree() == Degree.COMPARATIVE)));
  }

  private static void refuseIf(boolean doubtful, String what) {
    if (doubtful) {
      throw new Outside("unknown construction: " + what);
    }
  }
}
