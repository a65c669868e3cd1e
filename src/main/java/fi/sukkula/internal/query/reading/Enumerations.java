package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.words.Cue;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a phrase that may ask for several columns: "tuotteiden nimet ja hinnat". */
record Enumerations(Schema schema) {

  List<Scored<List<Referent>>> read(Node phrase) {
    if (phrase.is(Cue.DETAILS) && !phrase.isNominal()) {
      return details(phrase);
    }
    List<Scored<List<Referent>>> whole =
        Scored.map(new NounPhrases(schema).asked(phrase), List::of);
    List<Node> conjuncts = phrase.dependants(node -> node.isLabelled("conj"));
    if (conjuncts.isEmpty() || !whole.isEmpty()) {
      return whole;
    }
    // What follows the last conjunct restricts them all.
    Node last = conjuncts.get(conjuncts.size() - 1);
    Node first =
        phrase.without(conjuncts::contains).plus(last.dependants(node -> node.id() > last.id()));
    List<Scored<List<Referent>>> readings =
        Scored.map(new NounPhrases(schema).read(first), List::of);
    for (Node conjunct : conjuncts) {
      List<Scored<Referent>> next =
          new NounPhrases(schema).read(conjunct.without(node -> node.id() > last.id()));
      readings =
          Scored.then(
              readings,
              before ->
                  Scored.then(
                      next,
                      added ->
                          Scored.map(
                              beside(before.get(0), added),
                              property -> Schema.joined(before, List.<Referent>of(property)))));
    }
    return readings;
  }

  /** A further column of the rows that the first conjunct is about. */
  private List<Scored<Property>> beside(Referent first, Referent added) {
    Things rows = first instanceof Property property ? property.owner() : (Things) first;
    Property property = added instanceof Things things ? name(things) : (Property) added;
    if (property == null || !property.owner().ranked().equals(Condition.TRUE)) {
      return List.of();
    }
    Step role = property.owner().role();
    List<Scored<List<Step>>> paths =
        role != null && role.from().table().equals(rows.table())
            ? Scored.only(List.of(role))
            : schema.paths(rows.table(), property.owner().table());
    return Scored.then(
        paths,
        path -> {
          Measure measure = property.measure().after(Measure.along(path, Condition.TRUE));
          if (measure.fansOut()) {
            return property.aggregate() == null
                ? List.of()
                : Scored.only(new Property(rows, measure.with(property.aggregate()), null));
          }
          return Scored.only(new Property(rows, measure, property.aggregate()));
        });
  }

  private @Nullable Property name(Things things) {
    Column label = schema.layout(things.table()).label();
    return label == null ? null : Property.of(label).with(things);
  }

  private List<Scored<List<Referent>>> details(Node phrase) {
    List<Node> owners = phrase.dependants(node -> !node.is(Cue.ALL));
    if (owners.isEmpty()) {
      return List.of();
    }
    return Scored.map(
        new NounPhrases(schema).things(owners.get(0).plus(owners.subList(1, owners.size()))),
        things -> {
          Schema.Layout layout = schema.layout(things.table());
          return Stream.concat(Stream.ofNullable(layout.label()), layout.columns().stream())
              .distinct()
              .<Referent>map(column -> Property.of(column).with(things))
              .toList();
        });
  }
}
