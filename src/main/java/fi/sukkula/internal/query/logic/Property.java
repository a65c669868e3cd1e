package fi.sukkula.internal.query.logic;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value of some things, or an aggregate of their values.
 *
 * @param measure one value for each of them; without a column if they are counted
 */
public record Property(Things owner, Measure measure, @Nullable Aggregate aggregate)
    implements Referent {
  public static Property of(Column column) {
    return new Property(Things.all(column.table()), Measure.of(column), null);
  }

  public static Property countOf(Things things) {
    return new Property(things, new Measure(List.of(), null, null), Aggregate.COUNT);
  }

  public Property with(Things other) {
    return new Property(other, measure, aggregate);
  }

  /** Whether nothing has been said of whose it is. */
  public boolean isBare() {
    return owner.equals(Things.all(owner.table())) && measure.hops().isEmpty();
  }

  /** Its distinct values, as things. */
  public Things values() {
    Column column = Objects.requireNonNull(measure.column());
    Table values = Table.ofValues(column);
    if (isBare()) {
      return Things.all(values);
    }
    Condition owned = owner.closed();
    for (Measure.Hop hop : measure.hops()) {
      owned = new Condition.Related(hop.step().reversed(), owned);
    }
    return Things.meeting(
        values, new Condition.Related(new Step(values.value(), column, true), owned));
  }
}
