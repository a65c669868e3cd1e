package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Rank;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads a noun phrase whose head names a column, or an aggregate of one. */
record Attributes(Schema schema) {

  List<Scored<Referent>> read(Sense.Attribute attribute, Node phrase) {
    Column column = attribute.column();
    if (phrase.is(Cue.COUNT) && phrase.dependant(node -> namesOtherRows(node, column)) != null) {
      // "Lasten määrä" counts children, whatever column ends in määrä.
      return List.of();
    }
    List<Scored<Referent>> readings = new ArrayList<>();
    for (Node modifier : attribute.aggregate() == null ? phrase.dependants() : List.<Node>of()) {
      // "Turun kaupunki" and "punainen väri" are the values themselves.
      List<Scored<Things>> values =
          Scored.where(
              new NounPhrases(schema).things(modifier), things -> column.equals(things.named()));
      List<Node> rest = Restrictions.without(phrase.dependants(), modifier);
      readings.addAll(
          Scored.map(
              Scored.then(values, value -> new NounPhrases(schema).restricted(value, rest)),
              things -> things));
    }
    Node commonest =
        phrase.dependant(
            node ->
                node.isAmount()
                    && node.word().wordClass() == WordClass.ADJ
                    && node.degree() == Degree.SUPERLATIVE);
    if (commonest != null) {
      List<Scored<Things>> values =
          Scored.map(
              Scored.where(
                  property(column, phrase.pruned(commonest.id())),
                  property -> property.aggregate() == null),
              Property::values);
      return Scored.map(
          Scored.then(values, all -> new NounPhrases(schema).restricted(all, List.of(commonest))),
          things -> things);
    } else if (readings.isEmpty()) {
      List<Scored<Property>> properties = property(column, phrase);
      Aggregate own = attribute.aggregate();
      readings.addAll(
          Scored.map(
              own == null
                  ? properties
                  : Scored.then(properties, property -> property.aggregated(own)),
              property -> property));
    }
    return readings;
  }

  private static boolean namesOtherRows(Node word, Column column) {
    return word.has(GrammaticalNumber.PLURAL)
        && word.senses(Sense.Noun.class).stream()
            .anyMatch(noun -> !noun.table().equals(column.table()));
  }

  private List<Scored<Property>> property(Column column, Node phrase) {
    for (Node modifier : phrase.dependants()) {
      Aggregate aggregate = modifier.isLeaf() ? Cue.aggregate(modifier.senses()) : null;
      if (aggregate != null) {
        return Scored.then(
            property(column, phrase.pruned(modifier.id())),
            property -> property.aggregated(aggregate));
      } else if (modifier.degree() == Degree.SUPERLATIVE
          && modifier.has(Sense.Scale.class)
          && !modifier.isAmount()) {
        List<Node> count = phrase.dependants(node -> node.isNumber() && node.id() < modifier.id());
        Node rest = phrase.pruned(modifier.id()).without(count::contains);
        return Scored.then(
            property(column, rest), property -> extreme(property, modifier.plus(count)));
      }
    }
    Node owner =
        phrase.dependant(
            node ->
                node.has(Case.GENITIVE)
                    && node.isNominal()
                    && node.dependant(Node::isNumber) == null);
    List<Scored<Property>> owned = Scored.only(Property.of(column));
    List<Node> rest = phrase.dependants();
    if (owner != null) {
      owned = Scored.then(new NounPhrases(schema).read(owner), referent -> of(referent, column));
      rest = Restrictions.without(rest, owner);
    }
    List<Node> modifiers = rest;
    return Scored.then(
        owned,
        property ->
            Scored.map(
                new NounPhrases(schema).restricted(property.owner(), modifiers), property::with));
  }

  private List<Scored<Property>> of(Referent referent, Column column) {
    if (referent instanceof Property property) {
      // The names of the towns are the towns.
      Column own = property.measure().column();
      boolean names =
          own != null
              && own.kind() == Column.Kind.TEXT
              && own.table().equals(column.table())
              && column.equals(schema.layout(column.table()).label());
      return names ? Scored.only(property) : List.of();
    }
    Things owner = (Things) referent;
    if (owner.table().equals(column.table())) {
      return Scored.only(new Property(owner, Measure.of(column), null));
    }
    return Scored.map(
        Scored.where(
            Measure.ways(schema, owner.table(), column),
            measure -> belongs(measure, column, owner)),
        measure -> {
          if (!measure.fansOut()) {
            return new Property(owner, measure, null);
          }
          Condition owned = owner.closed();
          for (Measure.Hop hop : measure.hops()) {
            owned = new Condition.Related(hop.step().reversed(), owned);
          }
          return Property.of(column).with(Things.meeting(column.table(), owned));
        });
  }

  /** A town is in its country's continent, but it does not have its country's area. */
  private boolean belongs(Measure measure, Column column, Things owner) {
    List<Measure.Hop> hops = measure.hops();
    return !column.isOrdered()
        || hops.isEmpty()
        || schema.holdsEvents(owner.table())
        || hops.get(0).step().toMany();
  }

  /** "Suurin hinta" is a maximum, and "toiseksi suurin hinta" the price of those ranked so. */
  private List<Scored<Property>> extreme(Property property, Node adjective) {
    Things owner = property.owner();
    List<Scored<Things>> ranked =
        new Degrees(schema, owner.table()).of(adjective, Setting.NONE.about(property.measure()));
    return Scored.then(
        property.aggregate() == null ? ranked : List.of(),
        things -> {
          Rank rank = Objects.requireNonNull(things.rank());
          return rank.nth() == 1 && rank.count() == 1
              ? property.aggregated(Aggregate.extreme(rank.high()))
              : Scored.map(owner.and(things), property::with);
        });
  }

  /** "Hintojen summa", "tuotteiden määrä". */
  List<Scored<Referent>> aggregate(Aggregate aggregate, Node phrase) {
    Node of =
        phrase.dependant(
            node -> (node.has(Case.GENITIVE) || node.has(Case.PARTITIVE)) && node.isNominal());
    if (of == null) {
      return List.of();
    }
    List<Node> rest = Restrictions.without(phrase.dependants(node -> !node.is(Cue.SUM)), of);
    boolean counts = phrase.is(Cue.COUNT);
    Aggregate function = phrase.hasDependant(Cue.SUM) ? Aggregate.SUM : aggregate;
    return Scored.then(
        new NounPhrases(schema).read(of.without(node -> node.is(Cue.DISTINCT)).plus(rest)),
        referent -> {
          if (referent instanceof Things things) {
            return counts ? howMuch(things, of) : List.of();
          }
          return Scored.map(((Property) referent).aggregated(function), property -> property);
        });
  }

  /** "Satojen määrä" counts the harvests, but "sadon määrä" adds them up. */
  private List<Scored<Referent>> howMuch(Things things, Node noun) {
    List<Scored<Referent>> sums = new ArrayList<>();
    for (Column amount : schema.amounts()) {
      if (amount.table().equals(things.table()) && noun.has(GrammaticalNumber.SINGULAR)) {
        sums.add(new Scored<>(new Property(things, Measure.of(amount), Aggregate.SUM), 0));
      }
    }
    return sums.isEmpty() ? Scored.only(Property.countOf(things)) : sums;
  }
}
