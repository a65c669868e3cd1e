package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.SchemaWords;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds what montako or paljonko asks for: a number of rows, or a sum. */
record Amounts(Requests requests) {

  private Schema schema() {
    return requests.schema();
  }

  /** "Montako tuotetta" counts rows, but "montako sivua" adds up a column. */
  List<Scored<Referent>> read(Predication clause, Node written, int id) {
    Node phrase = written.without(node -> node.is(Cue.DISTINCT));
    List<Scored<Referent>> readings = new ArrayList<>();
    for (Sense.Unit unit :
        phrase.has(Sense.Attribute.class)
            ? List.<Sense.Unit>of()
            : phrase.senses(Sense.Unit.class)) {
      // In "montako grammaa lohta", the salmon restricts like the rest of the clause.
      Predication wider = clause.with(Schema.joined(clause.phrases(), phrase.dependants()));
      unit.all().forEach(column -> readings.addAll(requests.value(wider, Property.of(column), id)));
    }
    readings.addAll(
        Scored.then(
            new NounPhrases(schema()).asked(phrase),
            referent -> {
              if (referent instanceof Property property
                  && (property.aggregate() != null
                      || Objects.requireNonNull(property.measure().column()).kind()
                          == Column.Kind.NUMBER)) {
                boolean adverb =
                    clause.phrases().stream()
                        .flatMap(Node::own)
                        .anyMatch(node -> node.is(Cue.MEAN));
                return adverb
                    ? List.of()
                    : Scored.map(requests.value(clause, property, id), Amounts::summed);
              }
              if (referent instanceof Things things
                  && phrase.word().wordClass() == WordClass.NOUN
                  && things.named() != null
                  && things.named().equals(schema().layout(things.table()).label())) {
                return clause.verb().isEmpty()
                    ? stock(clause, things, id)
                    : pieces(clause, things, id);
              }
              return Scored.map(
                  requests.restricted(clause, Requests.asThings(referent), id, Gap.Kind.THINGS),
                  Property::countOf);
            }));
    return Scored.cheapest(readings);
  }

  /** One row stands for all tents, so their number must be in a column: "varastossa". */
  private List<Scored<Referent>> stock(Predication clause, Things kind, int id) {
    List<Node> others = clause.phrases().stream().filter(phrase -> phrase.id() != id).toList();

    return Scored.then(
        others.size() == 1 && clause.isPlain()
            ? new NounPhrases(schema()).read(others.get(0).pruned(id))
            : List.of(),
        referent ->
            referent instanceof Property amount
                    && amount.isBare()
                    && amount.owner().table().equals(kind.table())
                ? Scored.map(amount.with(kind).aggregated(Aggregate.SUM), sum -> sum)
                : List.of());
  }

  /** "Montako telttaa on tilattu" adds up the quantities of the orders. */
  private List<Scored<Referent>> pieces(Predication clause, Things kind, int id) {
    List<Scored<Referent>> readings = new ArrayList<>();
    for (Column column : schema().amounts()) {
      if (SchemaWords.unitOf(column).isEmpty() && clause.verb().contains(column.table())) {
        for (Scored<Things> rows : new Restrictions(schema(), column.table()).linkedTo(kind)) {
          List<Scored<Referent>> amounts =
              requests.value(clause, Property.of(column).with(rows.value()), id);
          readings.addAll(Scored.dearer(Scored.map(amounts, Amounts::summed), rows.cost()));
        }
      }
    }
    return readings;
  }

  private static Referent summed(Referent referent) {
    Property property = (Property) referent;
    return property.aggregate() == null
        ? new Property(property.owner(), property.measure(), Aggregate.SUM)
        : property;
  }
}
