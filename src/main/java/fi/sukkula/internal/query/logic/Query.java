package fi.sukkula.internal.query.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a question asks, in terms of the schema. */
public sealed interface Query {
  /** A row for each of the things. */
  record Listing(Things things, List<Measure> columns, boolean distinct, @Nullable Order order)
      implements Query {}

  /**
   * Aggregates over the same things: in one row, or in one for each combination of the keys.
   *
   * @param order by a key, or by the measure of a total
   * @param contrast what the one total is set against, if anything
   */
  record Totals(
      Things things,
      List<Measure> keys,
      List<Property> totals,
      @Nullable Order order,
      @Nullable Contrast contrast)
      implements Query {}

  sealed interface Contrast {}

  /** In per cent: of the rows that meet a condition, or without one of each group among all. */
  record Share(@Nullable Condition part) implements Contrast {}

  /** From the rows of one time to those of another. */
  record Change(Condition from, Condition to, boolean inPerCent) implements Contrast {}

  /** Whether what is said holds of some of the things, or of all. */
  record YesOrNo(Things things, Condition said, boolean ofAll) implements Query {}

  record Order(Measure measure, boolean descending) {}

  Things things();

  default Footprint footprint() {
    Footprint footprint = new Footprint().add(things().table()).add(things().closed());
    if (this instanceof Listing listing) {
      listing.columns().forEach(footprint::add);
      if (listing.order() != null) {
        footprint.add(listing.order().measure());
      }
    } else if (this instanceof YesOrNo question) {
      footprint.add(question.said());
    } else if (this instanceof Totals totals) {
      totals.keys().forEach(footprint::add);
      totals.totals().forEach(total -> footprint.add(total.measure()));
    }
    return footprint;
  }
}
