package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.VerbForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A clause taken apart. The predicative of a copula is a phrase like the others.
 *
 * @param verb what its verb is about; empty for a verb such as olla
 * @param conjuncts the clauses coordinated with it
 */
record Predication(Set<Part> verb, boolean negated, List<Node> phrases, List<Node> conjuncts) {
  /** The label of the only phrase that a clause has beside its gap. */
  static final String ALONE = "alone";

  private static final int NOT_ITS_TABLE = 12;
  private static final int NOT_ITS_COLUMN = 2;

  /** A participle may be a verb or a stored value, so there may be several. */
  static List<Scored<Predication>> of(Node clause) {
    List<Node> conjuncts = clause.dependants(Predication::isConjoinedClause);
    boolean negated = clause.hasDependant(Cue.NOT);
    if (clause.dependants(node -> node.is(Cue.NOT)).size() > 1) {
      return List.of();
    }
    Node head =
        clause.without(
            node ->
                conjuncts.contains(node)
                    || (node.isLabelled("aux", "cop", "cc", "mark")
                        && node.isLeaf()
                        && isGrammatical(node)));
    List<Scored<Predication>> readings = new ArrayList<>();
    for (Sense.Verb verb : head.senses(Sense.Verb.class)) {
      readings.add(
          new Scored<>(new Predication(verb.parts(), negated, withDegree(head), conjuncts), 0));
    }
    Node limit = head.dependant(node -> node.id() > head.id() && !node.isLabelled("nsubj"));
    if (head.isVerb() && head.isBound() && limit != null) {
      // "Ylittää sata" is "on yli sata".
      Node bound = limit.plus(List.of(head.labelled("advmod").with(List.of())));
      List<Node> phrases =
          Schema.joined(Restrictions.without(head.dependants(), limit), List.of(bound));
      readings.add(new Scored<>(new Predication(Set.of(), negated, phrases, conjuncts), 0));
    }
    boolean missing = head.is(Cue.MISSING);
    if (missing
        || head.is(Cue.LINK)
        || (head.is(Cue.JOIN) && namesPartner(head))
        || head.is(Cue.COMMAND)
        || head.is(Cue.FILLER)
        || head.is(Cue.NAMED)) {
      int cost = namesTable(head) ? NOT_ITS_TABLE : NOT_ITS_COLUMN;
      readings.add(
          new Scored<>(
              new Predication(Set.of(), negated != missing, head.dependants(), conjuncts),
              readings.isEmpty() ? 0 : cost));
    } else if (!head.isVerb() || head.isNominal()) {
      List<Node> phrases = new ArrayList<>(head.dependants(Predication::isOfClause));
      phrases.add(head.without(Predication::isOfClause).labelled("predicative"));
      phrases.sort(Comparator.comparingInt(Node::id));
      readings.add(new Scored<>(new Predication(Set.of(), negated, phrases, conjuncts), 0));
    }
    return readings;
  }

  private static boolean namesPartner(Node verb) {
    boolean asksSubject =
        verb.dependant(word -> word.is(Cue.WHICH) && word.has(Case.NOMINATIVE)) != null;
    List<Node> named =
        verb.dependants(
            phrase ->
                !(asksSubject && phrase.has(Case.NOMINATIVE))
                    && phrase.own().anyMatch(word -> word.isNominal() && !word.is(Cue.YEAR))
                    && phrase
                        .own()
                        .noneMatch(word -> Requests.asks(word) || word.is(Cue.RELATIVE)));
    boolean onlySubject = verb.dependants().size() == 1 && verb.has(VerbForm.FINITE);
    return !named.isEmpty() && !onlySubject;
  }

  /** Where there is a table of käynnit, käydä is about that sooner than about any other link. */
  private static boolean namesTable(Node verb) {
    return verb.senses(Sense.Verb.class).stream()
        .flatMap(sense -> sense.parts().stream())
        .anyMatch(Table.class::isInstance);
  }

  /** Lainatuin says what "eniten lainattu" does. */
  private static List<Node> withDegree(Node verb) {
    if (verb.degree() == Degree.POSITIVE) {
      return verb.dependants();
    }
    Predicate<Node> ofDegree = node -> node.isLabelled(Node.STANDARD) || node.ordinal() > 0;
    Sense most = new Sense.Scale(Set.of(), true, Sense.Reach.AMOUNTS, verb.degree());
    return Schema.joined(
        verb.dependants(ofDegree.negate()),
        List.of(new Node(verb.word(), "advmod", List.of(most), verb.dependants(ofDegree))));
  }

  private static boolean isGrammatical(Node word) {
    return Stream.of(Cue.NOT, Cue.LINK, Cue.AND, Cue.OR, Cue.COMMAND).anyMatch(word::is);
  }

  private static boolean isConjoinedClause(Node node) {
    return node.isLabelled("conj")
        && ((node.isVerb() && !node.has(Sense.Value.class))
            || node.dependant(other -> other.isLabelled("cop", "nsubj")) != null);
  }

  private static boolean isOfClause(Node node) {
    boolean ofDegree =
        node.isBound()
            || node.isAmount()
            || node.ordinal() > 0
            || node.is(Cue.HOW)
            || node.is(Cue.EQUALLY)
            || node.is(Cue.MUCH)
            || node.is(Cue.WITHOUT);
    return node.isLabelled("nsubj", "obj", "obl", "xcomp", "ccomp", "dep")
        || (node.isLabelled("advmod") && !ofDegree);
  }

  Predication with(List<Node> others) {
    return new Predication(verb, negated, others, conjuncts);
  }

  Predication denied() {
    return new Predication(verb, true, phrases, conjuncts);
  }

  /** Whether it only lists phrases, as a command or "Mikä on..." does. */
  boolean isPlain() {
    return verb.isEmpty() && !negated && conjuncts.isEmpty();
  }
}
