package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Footprint;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.VerbForm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a clause as a restriction on the rows that fill its gap. */
record Clauses(Schema schema, Table pivot, Gap gap) {
  private static final int VERB_ALONE = 3;
  private static final int OWNERSHIP = 5;

  List<Scored<Things>> read(Node clause) {
    return Scored.then(Predication.of(clause), this::read);
  }

  List<Scored<Things>> read(Predication clause) {
    List<Scored<Things>> readings = single(clause);
    boolean anyOr = clause.conjuncts().stream().anyMatch(conjunct -> conjunct.hasDependant(Cue.OR));
    for (Node conjunct : readings.isEmpty() ? List.<Node>of() : clause.conjuncts()) {
      // In "ei ole lainannut tai varannut", one negation covers both.
      boolean shares =
          clause.negated()
              && conjunct.isVerb()
              && conjunct.dependant(node -> node.isLabelled("aux")) == null
              && (!conjunct.has(VerbForm.FINITE)
                  || conjunct.word().features().value("Connegative").isPresent());
      List<Scored<Things>> next =
          Scored.then(Predication.of(conjunct), other -> read(shares ? other.denied() : other));
      readings =
          Scored.then(
              readings,
              first ->
                  Scored.then(
                      next,
                      second ->
                          anyOr && !shares
                              ? Scored.only(
                                  Things.meeting(
                                      pivot, Conditions.or(first.ranked(), second.ranked())))
                              : first.and(second)));
    }
    return readings;
  }

  private List<Scored<Things>> single(Predication clause) {
    List<Node> phrases = new ArrayList<>();
    Node holder = null;
    for (Node phrase : clause.phrases()) {
      Node inside = phrase.own().filter(gap::isAt).findFirst().orElse(null);
      if (inside == null) {
        phrases.add(phrase);
      } else if (inside.id() != phrase.id()) {
        if (!(inside.has(Case.GENITIVE) || inside.isLabelled("nmod"))
            || phrase
                .own()
                .anyMatch(
                    node -> node.isLabelled("compound", "appos") && node.contains(inside.id()))) {
          return List.of();
        }
        holder = phrase.pruned(inside.id());
        phrases.add(holder);
      } else if (inside.is(Cue.RELATIVE)) {
        phrases.addAll(inside.dependants());
      }
    }
    if (holder == null) {
      // A later conjunct shares the genitive: "joiden lähtöasema on... mutta kohdeasema ei ole...".
      holder =
          phrases.stream()
              .filter(
                  phrase ->
                      phrase.isLabelled("nsubj")
                          && phrase.isLeaf()
                          && clause.verb().isEmpty()
                          && gap.id() == 0
                          && phrase.has(Sense.Noun.class))
              .findFirst()
              .orElse(null);
    }
    List<Scored<Things>> direct =
        predicate(clause.with(phrases.size() == 1 ? List.of(alone(phrases.get(0))) : phrases));
    boolean together =
        holder != null
            && holder.has(GrammaticalNumber.PLURAL)
            && phrases.stream()
                .flatMap(Node::own)
                .anyMatch(node -> node.isAmount() && node.degree() == Degree.SUPERLATIVE);
    if (holder == null || holder.has(Case.PARTITIVE) || together) {
      return holder == null || gap.kind() != Gap.Kind.UNNAMED ? direct : ownedBy(holder, direct);
    }
    // In "joiden valmistaja ei ole Suomesta", the clause is about the maker.
    Predication rest = clause.with(Restrictions.without(phrases, holder));
    List<Scored<Things>> holders = new NounPhrases(schema).things(holder);
    boolean all = holder.hasDependant(Cue.ALL);
    List<Scored<Things>> held =
        Scored.then(
            holders,
            things ->
                Scored.then(
                    new Clauses(schema, things.table(), Gap.RELATIVE).predicate(rest),
                    said ->
                        all
                            ? allOf(things, said)
                            : Scored.then(
                                things.and(said), new Restrictions(schema, pivot)::linkedTo)));
    return held.isEmpty() ? direct : held;
  }

  /** "Kenen kirjoja" asks for their nearest owners, whatever the verb is about. */
  private List<Scored<Things>> ownedBy(Node holder, List<Scored<Things>> readings) {
    List<Scored<Things>> links = new Restrictions(schema, pivot).of(holder, Setting.NONE);
    return links.isEmpty() ? readings : Scored.dearer(readings, OWNERSHIP * links.get(0).cost());
  }

  /** It has such things, and none of which the clause is untrue. */
  private List<Scored<Things>> allOf(Things things, Things said) {
    Restrictions restrictions = new Restrictions(schema, pivot);
    List<Scored<Things>> exceptions =
        restrictions.linkedTo(things.and(Conditions.not(said.ranked())));
    return Scored.then(
        restrictions.linkedTo(things),
        some -> Scored.then(exceptions, other -> some.and(restrictions.negated(other))));
  }

  private static Node alone(Node phrase) {
    return phrase.isLabelled("nsubj", "predicative") ? phrase.labelled(Predication.ALONE) : phrase;
  }

  private List<Scored<Things>> predicate(Predication clause) {
    boolean others =
        gap.kind() == Gap.Kind.UNNAMED
            || (gap.kind() == Gap.Kind.THINGS && !clause.verb().isEmpty());
    boolean same =
        gap.kind() == Gap.Kind.VALUE
            && (clause.verb().isEmpty()
                || !Collections.disjoint(
                    gap.given().stream().filter(Column.class::isInstance).toList(), clause.verb()));
    Setting.Naming naming = others ? Setting.Naming.OTHER_ROWS : Setting.Naming.ANY;
    Setting setting =
        new Setting(
            null,
            clause.verb(),
            mentioned(clause),
            null,
            clause.negated(),
            same ? Setting.Naming.SAME_ROWS : naming);
    for (Part part : gap.given()) {
      if (part instanceof Column column && !setting.admits(column, schema)) {
        return List.of();
      }
    }
    return Scored.then(
        new Restrictions(schema, pivot).ofAll(clause.phrases(), setting),
        things -> withVerb(things, clause, setting.mentioned()));
  }

  /** The tables of a clause's subject and object, which a time in it is sooner about. */
  private Set<Table> mentioned(Predication clause) {
    return clause.phrases().stream()
        .filter(phrase -> phrase.has(Case.NOMINATIVE) || phrase.has(Case.PARTITIVE))
        .flatMap(phrase -> phrase.senses(Sense.Noun.class).stream())
        .map(Sense.Noun::table)
        .filter(table -> !table.equals(pivot))
        .collect(Collectors.toSet());
  }

  /** The verb must be accounted for: by what the phrases touch, or by a condition of its own. */
  private List<Scored<Things>> withVerb(Things things, Predication clause, Set<Table> mentioned) {
    Footprint touched = new Footprint().add(things.ranked());
    boolean ownRows =
        clause.verb().contains(pivot)
            && (!clause.phrases().isEmpty()
                || gap.kind() == Gap.Kind.VALUE
                || schema.holdsEvents(pivot));
    boolean asked = !Collections.disjoint(gap.given(), clause.verb());
    if (clause.verb().isEmpty() || asked || ownRows || touched.touches(clause.verb())) {
      boolean deniesAll = clause.negated() && things.ranked().equals(Condition.TRUE);
      return deniesAll ? List.of() : Scored.only(polarity(things, clause));
    }
    if (!clause.phrases().stream().allMatch(Clauses::isCore)) {
      return List.of();
    }
    List<Scored<Things>> happened = ofMentioned(things, clause, mentioned);
    if (!happened.isEmpty()) {
      return happened;
    }
    if (!gap.given().isEmpty() || things.rank() != null) {
      return List.of();
    }
    List<Scored<Things>> readings = new ArrayList<>();
    boolean event =
        clause.verb().stream()
            .anyMatch(
                part ->
                    part instanceof Table table
                        && !table.equals(pivot)
                        && schema.holdsEvents(table));
    for (Part part : clause.verb()) {
      if (part instanceof Table table && !table.equals(pivot)) {
        readings.addAll(
            Scored.then(
                schema.paths(pivot, table),
                path ->
                    Scored.map(
                        things.together(
                            Things.meeting(pivot, Conditions.along(path, Condition.TRUE))),
                        both -> polarity(both, clause))));
      } else if (part instanceof Column column && !event && mayStandAlone(column, clause)) {
        // A loan that is not returned is still a loan.
        Condition present = new Condition.Present(column);
        Condition test = clause.negated() ? Conditions.not(present) : present;
        int cost = column.kind() == Column.Kind.NUMBER ? 1 : 0;
        readings.addAll(
            Scored.then(
                Scored.dearer(schema.paths(pivot, column.table()), cost),
                path -> things.together(Things.meeting(pivot, Conditions.along(path, test)))));
      }
    }
    return Scored.dearer(Scored.cheapest(readings), VERB_ALONE);
  }

  /** "On julkaissut albumeja" says of the albums that they have a date of publication. */
  private List<Scored<Things>> ofMentioned(
      Things things, Predication clause, Set<Table> mentioned) {
    List<Scored<Things>> readings = new ArrayList<>();
    for (Part part : clause.verb()) {
      if (part instanceof Column time
          && time.isTime()
          && !schema.holdsEvents(time.table())
          && mentioned.contains(time.table())) {
        for (Scored<List<Step>> path : schema.paths(pivot, time.table())) {
          Condition dated = Conditions.along(path.value(), new Condition.Present(time));
          readings.addAll(
              Scored.dearer(things.together(Things.meeting(pivot, dated)), path.cost()));
        }
      }
    }
    return Scored.map(readings, both -> polarity(both, clause));
  }

  private static boolean isCore(Node phrase) {
    return phrase.isLabelled("nsubj", "obj", Predication.ALONE)
        || phrase.is(Cue.GROUPWISE)
        || phrase.isAmount();
  }

  /** A horse with some winnings need not have won the race that the clause names. */
  private boolean mayStandAlone(Column column, Predication clause) {
    boolean own = column.table().equals(pivot);
    return switch (column.kind()) {
      case NUMBER -> schema.isTruth(column) || (own && clause.phrases().isEmpty());
      case TEXT -> own;
      default -> true;
    };
  }

  private Things polarity(Things things, Predication clause) {
    return clause.negated() ? new Restrictions(schema, pivot).negated(things) : things;
  }
}
