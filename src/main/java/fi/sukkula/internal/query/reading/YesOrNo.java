package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.GrammaticalNumber;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Reads a question that is answered kyllä, ei or ei tiedossa. */
record YesOrNo(Schema schema) {
  private static final int DIRECTED = 20;

  List<Scored<Query>> read(Predication clause) {
    if (clause.negated()) {
      // "Eikö" is answered either way in Finnish.
      return List.of();
    }
    List<Node> candidates = new ArrayList<>();
    for (Node phrase : clause.phrases()) {
      for (Node at = phrase; at != null; at = at.dependant(node -> node.isLabelled("nmod:poss"))) {
        candidates.add(at);
      }
    }
    candidates.sort(Comparator.comparing(node -> !node.isLabelled("nsubj", "nmod:poss")));
    for (Node candidate : candidates) {
      List<Scored<Query>> ofAll =
          isUniversal(candidate, clause) ? about(candidate, clause, true) : List.of();
      if (!ofAll.isEmpty() || candidate.hasDependant(Cue.ALL) || candidate.hasDependant(Cue.EACH)) {
        return ofAll;
      }
    }
    List<Scored<Query>> readings = new ArrayList<>();
    for (int i = 0; i < candidates.size(); i++) {
      Node candidate = candidates.get(i);
      // As the subject, a place would lose the direction that its case gives.
      int cost = Directions.isDirected(candidate) ? i + DIRECTED : i;
      readings.addAll(Scored.dearer(about(candidate, clause, false), cost));
    }
    return readings.isEmpty() && !clause.verb().isEmpty()
        ? anyone(clause)
        : Scored.cheapest(readings);
  }

  /** "Ansaitseeko kukaan yli 5000?" names no subject, so the verb has to. */
  private List<Scored<Query>> anyone(Predication clause) {
    List<Scored<Query>> readings = new ArrayList<>();
    for (Table table : schema.tables()) {
      Clauses clauses = new Clauses(schema, table, new Gap(0, Gap.Kind.UNNAMED, Set.of()));
      readings.addAll(
          Scored.map(
              clauses.read(clause),
              things -> new Query.YesOrNo(Things.all(table), things.closed(), false)));
    }
    return Scored.cheapest(readings);
  }

  /** "Kaikki tuotteet", and a definite plural subject, must all be as the clause says. */
  private static boolean isUniversal(Node phrase, Predication clause) {
    boolean several =
        phrase.has(GrammaticalNumber.PLURAL)
            || phrase.dependant(node -> node.isLabelled("conj") && node.hasDependant(Cue.AND))
                != null;
    return phrase.hasDependant(Cue.ALL)
        || phrase.hasDependant(Cue.EACH)
        || (several
            && phrase.has(Case.NOMINATIVE)
            && phrase.isLabelled("nsubj")
            && clause.phrases().size() > 1);
  }

  private List<Scored<Query>> about(Node phrase, Predication clause, boolean universal) {
    List<Scored<Things>> subjects =
        new NounPhrases(schema).things(phrase.without(node -> node.is(Cue.EACH)));
    List<Scored<Things>> values =
        Scored.then(subjects, things -> Scored.dearer(Scored.unlessNull(things.asValue()), 1));
    return Scored.then(
        Scored.either(subjects, values),
        subject -> {
          Gap gap =
              new Gap(
                  phrase.id(),
                  Gap.Kind.THINGS,
                  subject.named() == null
                          || subject.named().equals(schema.layout(subject.table()).label())
                      ? Set.of()
                      : Set.of(subject.named()));
          // "Onko Turusta vuoroa Tampereelle?" does not ask whether Turku is Tampere.
          return Scored.map(
              Scored.where(
                  new Clauses(schema, subject.table(), gap).read(clause),
                  said ->
                      phrase.has(Case.NOMINATIVE)
                          || !Conditions.exclude(subject.where(), said.where())),
              said -> new Query.YesOrNo(subject, said.ranked(), universal));
        });
  }
}
