package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.words.Cue;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.Term;
import fi.sukkula.tree.Case;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Adds to a listing the columns that a request for several things is likely to want too. */
public record Grounds(Schema schema) {
  /** Whether the request lists things, goes on in another sentence, or says "hintoineen". */
  public static boolean areWanted(List<Term> terms) {
    return terms.subList(0, terms.size() - 1).stream()
            .anyMatch(term -> term.token().form().matches("[.?!]"))
        || IntStream.range(1, terms.size() - 1)
            .anyMatch(
                at ->
                    terms.get(at).isAny(Cue.AND)
                        && terms
                            .get(at + 1)
                            .allSenses()
                            .anyMatch(
                                sense ->
                                    sense instanceof Sense.Attribute
                                        || sense == Cue.WHICH
                                        || sense == Cue.HOW
                                        || sense == Cue.MANY
                                        || sense == Cue.MUCH)
                        && terms.subList(0, at).stream()
                            .noneMatch(term -> term.isAny(Cue.RELATIVE)))
        || terms.stream()
            .anyMatch(
                term ->
                    !term.readings().isEmpty()
                        && term.readings().stream()
                            .allMatch(reading -> reading.features().has(Case.COMITATIVE)));
  }

  /**
   * The measures that picked its rows, the parts of a full name, and the names of what nameless
   * rows belong to.
   */
  public Query addedTo(Query query) {
    if (!(query instanceof Query.Listing listing) || listing.distinct()) {
      return query;
    }
    Things things = listing.things();
    Set<Measure> columns = new LinkedHashSet<>(listing.columns());
    Schema.Layout layout = schema.layout(things.table());
    if (layout.label() == null && columns.size() >= layout.columns().size()) {
      for (Step step : schema.stepsFrom(things.table())) {
        Column name = schema.layout(step.to().table()).label();
        if (!step.toMany() && name != null && !name.equals(step.to())) {
          columns.add(Measure.of(name).after(Measure.along(List.of(step), Condition.TRUE)));
        }
      }
    }
    for (Measure measure : listing.columns()) {
      Column column = measure.column();
      if (column != null
          && column.shape() == Column.Shape.FULL_NAME
          && measure.aggregate() == null) {
        schema.layout(column.table()).columns().stream()
            .filter(part -> column.parts().contains(part.name()))
            .forEach(part -> columns.add(Measure.of(part).after(measure.hops())));
      }
    }
    List<Measure> grounds = new ArrayList<>();
    if (things.rank() != null) {
      grounds.add(things.rank().measure());
    }
    for (Condition part : Conditions.parts(things.where())) {
      if (part instanceof Condition.Ranked ranked) {
        grounds.add(ranked.rank().measure());
      } else if (part instanceof Condition.Compare compare
          && compare.operator() != Condition.Operator.EQUAL) {
        grounds.add(compare.measure());
      }
    }
    grounds.stream()
        .filter(measure -> measure.aggregate() != null || !measure.fansOut())
        .forEach(columns::add);
    return new Query.Listing(things, List.copyOf(columns), false, listing.order());
  }
}
