package fi.sukkula.internal.query.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a question asks, in terms of the schema. */
public sealed interface Query {
  /** A row for each of the things. */
  record Listing(Things things, List<Measure> columns, boolean distinct, @Nullable Order order)
      implements Query {}

  /** One row of aggregates over the same things. */
  record Totals(Things things, List<Property> totals) implements Query {}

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
      totals.totals().forEach(total -> footprint.add(total.measure()));
    }
    return footprint;
  }
}
