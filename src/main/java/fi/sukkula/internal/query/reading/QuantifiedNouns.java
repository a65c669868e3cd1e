package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Degree;
import java.util.List;

/**
 * Reads a noun with how much there is of it: "yli 300 sivua", "eniten tuotteita", "suurin paino".
 */
record QuantifiedNouns(Schema schema, Table pivot) {
  List<Scored<Things>> read(Node phrase, Setting setting) {
    if (setting.about() != null) {
      return List.of();
    }
    List<Node> figures =
        phrase.dependants(node -> node.isBound() || Bounds.of(List.of(node)) != null);
    Bounds bounds = figures.isEmpty() ? null : Bounds.of(figures);
    Node grade = phrase.dependant(Degrees::grades);
    List<Scored<Things>> readings = List.of();
    if (bounds != null) {
      boolean counts =
          figures.get(0).id() < phrase.id()
              && phrase.dependant(node -> node.degree() == Degree.SUPERLATIVE) == null;
      readings =
          Scored.then(
              measuresOf(phrase.without(figures::contains), counts, setting),
              measure -> restrictions().within(bounds, setting.about(measure)));
    }
    Node ordinal = phrase.dependant(node -> node.ordinal() > 0 && node.isLeaf());
    if (ordinal != null && phrase.has(Sense.Attribute.class)) {
      // "Kolmannessa kerroksessa" is where the floor is 3.
      readings =
          Scored.then(
              measuresOf(phrase.pruned(ordinal.id()), false, setting),
              measure ->
                  restrictions().within(Bounds.exactly(ordinal.ordinal()), setting.about(measure)));
    }
    if (grade != null) {
      List<Scored<Measure>> measures =
          measuresOf(phrase.pruned(grade.id()), grade.isAmount(), setting);
      readings =
          Scored.either(
              readings,
              Scored.then(
                  measures,
                  measure -> new Degrees(schema, pivot).of(grade, setting.about(measure))));
    }
    return readings;
  }

  private List<Scored<Measure>> measuresOf(Node phrase, boolean counts, Setting setting) {
    return Scored.then(
        new NounPhrases(schema).read(phrase.without(node -> counts && node.is(Cue.DISTINCT))),
        referent -> {
          if (referent instanceof Property property) {
            Column column = property.measure().column();
            boolean kinds = counts && column != null && column.kind() == Column.Kind.TEXT;
            return restrictions().measures(kinds ? property.values() : property, setting);
          }
          Things things = (Things) referent;
          Measure keys = things.role() == null ? null : Measure.of(things.role().from());
          if (!counts && phrase.isLeaf()) {
            // "Sama valmistaja" compares the keys that lead to it.
            return Scored.then(
                restrictions().paths(things),
                path ->
                    path.size() == 1 && !path.get(0).toMany()
                        ? Scored.only(keys == null ? Measure.of(path.get(0).from()) : keys)
                        : List.of());
          }
          return counts ? restrictions().measures(things, setting) : List.of();
        });
  }

  private Restrictions restrictions() {
    return new Restrictions(schema, pivot);
  }
}
