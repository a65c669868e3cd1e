package fi.sukkula.internal.query.reading;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Table;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Degree;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The meanings of an adjective or adverb of degree: as a column of its own, or said of another
 * word.
 *
 * @param measuring whether the question has a number or asks how; without either, nobody knows what
 *     is large
 * @param choosing whether it offers a choice, in which the larger one is the largest
 */
record ScaleMeanings(Schema schema, Marking marking, boolean measuring, boolean choosing) {
  /**
   * Of a table's columns, each is this much less likely than the one that the lexicon lists before
   * it.
   */
  private static final double LATER = 1.5;

  List<Choice<Meaning>> of(Sense.Scale scale, Reading reading) {
    Degree degree =
        scale.degree() != null
            ? scale.degree()
            : reading.features().get(Degree.class).orElse(Degree.POSITIVE);
    if (degree == Degree.POSITIVE && !measuring) {
      return List.of();
    }
    List<Choice<Meaning>> stores = stores(scale, degree, reading.features());
    List<Choice<Meaning>> meanings = new ArrayList<>();
    List<Choice<Column>> columns = new ArrayList<>();
    Multiset<Table> seen = HashMultiset.create();
    for (Column column :
        Sets.filter(
            scale.columns(),
            each ->
                each.isTime()
                    || (schema.quantities(each.table()).contains(each)
                        && !(scale.reach() == Sense.Reach.ANY_QUANTITY
                            && marking.yieldsToMoney(each))))) {
      int earlier = Math.min(2, seen.add(column.table(), 1));
      columns.add(
          Choice.of(column, "scale" + earlier + column.isTime() + scale.reach(), LATER * earlier));
    }
    for (Table table :
        scale.reach() == Sense.Reach.ANY_QUANTITY ? schema.tables() : Set.<Table>of()) {
      columns.addAll(
          Choice.under("someSize", seen.contains(table) ? 2 : 1.3, marking.measures(table, true)));
    }
    meanings.addAll(
        Choice.then(
            columns,
            column ->
                Choice.map(
                    stores, store -> store.with(Property.of(column)).plus(Mark.ADJECTIVAL))));
    if (degree == Degree.SUPERLATIVE) {
      Aggregate function = Aggregate.extreme(scale.high());
      meanings.addAll(
          Choice.under(
              "extremeValue",
              2,
              Choice.map(
                  columns,
                  column ->
                      Meaning.of(
                          new Property(
                              Things.all(column.table()), Measure.of(column), function)))));
    }
    if (scale.reach() != Sense.Reach.OWN
        || (degree != Degree.POSITIVE
            && !scale.columns().isEmpty()
            && scale.columns().stream().allMatch(Column::isTime))) {
      meanings.addAll(
          Choice.under(
              "saidOf" + scale.reach() + degree,
              scale.reach() == Sense.Reach.OWN ? 1.5 : scale.reach() == Sense.Reach.NAMED ? 2 : 0,
              saidOfAnother(scale, degree, stores)));
    }
    return meanings;
  }

  /** "Vanhimmasta nuorimpaan" orders. */
  private List<Choice<Meaning>> stores(Sense.Scale scale, Degree degree, Features features) {
    boolean high = scale.high();
    Meaning extreme =
        Meaning.NOTHING.withExtreme(new Extreme(high, scale.reach() == Sense.Reach.AMOUNTS, 1, 1));
    if (degree == Degree.POSITIVE) {
      return Choice.plain(Meaning.of(Mark.VAGUE));
    } else if (degree == Degree.COMPARATIVE) {
      Limit open = new Limit(high ? Limit.Comparison.GREATER : Limit.Comparison.LESS, null);
      return List.of(
          Choice.of(Meaning.of(open), "comparative", choosing ? 3 : 0),
          Choice.of(extreme, "ofTwo" + choosing, choosing ? 0 : 5));
    }
    List<Choice<Meaning>> stores = new ArrayList<>(Choice.plain(extreme));
    boolean last = features.has(Case.ILLATIVE);
    boolean ends = last || features.has(Case.ELATIVE);
    stores.add(
        Choice.of(
            Meaning.of(high == last ? Mark.RISING : Mark.FALLING),
            "ordering" + ends,
            ends ? 0.3 : 4.5));
    return stores;
  }

  private static List<Choice<Meaning>> saidOfAnother(
      Sense.Scale scale, Degree degree, List<Choice<Meaning>> stores) {
    if (degree == Degree.POSITIVE) {
      return Choice.only(Meaning.of(Mark.ASKED, Mark.AMOUNT), "howLarge", 3);
    }
    List<Choice<Meaning>> meanings = new ArrayList<>(stores);
    if (degree == Degree.SUPERLATIVE && scale.reach() == Sense.Reach.AMOUNTS) {
      meanings.add(
          Choice.of(
              Meaning.of(Mark.COMMONEST).withExtreme(new Extreme(scale.high(), true, 1, 1)),
              "commonest",
              1));
      meanings.add(
          Choice.of(
              Meaning.of(Mark.AMOUNT, scale.high() ? Mark.FALLING : Mark.RISING),
              "orderingAmount",
              3));
    } else if (degree == Degree.SUPERLATIVE) {
      meanings.add(
          Choice.of(Meaning.of(scale.high() ? Mark.MAXIMUM : Mark.MINIMUM), "maximum", 0.3));
    }
    return meanings;
  }
}
