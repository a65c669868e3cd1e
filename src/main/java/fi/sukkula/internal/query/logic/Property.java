package fi.sukkula.internal.query.logic;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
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

  /** Nothing if it has another aggregate, or if text would be summed. */
  public List<Scored<Property>> aggregated(Aggregate function) {
    Column column = measure.column();
    if (aggregate == function || (aggregate == Aggregate.COUNT && function == Aggregate.SUM)) {
      return Scored.only(this);
    } else if (aggregate != null || column == null) {
      return List.of();
    } else if (function == Aggregate.COUNT) {
      // The number of pages is a column's value, but the number of colours is counted.
      return Scored.only(column.kind() == Column.Kind.NUMBER ? this : countOf(values()));
    }
    boolean fits =
        function == Aggregate.SUM ? column.kind() == Column.Kind.NUMBER : column.isOrdered();
    boolean meanDate = function == Aggregate.MEAN && column.kind() == Column.Kind.DATE;
    return fits && !meanDate ? Scored.only(new Property(owner, measure, function)) : List.of();
  }

  /** Whether nothing has been said of whose it is. */
  public boolean isBare() {
    return owner.equals(Things.all(owner.table())) && measure.hops().isEmpty();
  }

  /**
   * The rows that have it, if it is a truth that nobody owns: kanta-asiakkaat. Otherwise itself.
   */
  public Referent orHolders(Schema schema) {
    Column column = measure.column();
    boolean truth = column != null && schema.isTruth(column) && measure.hops().isEmpty();
    return truth && aggregate == null && owner.named() == null
        ? owner.and(new Condition.Present(Objects.requireNonNull(column)))
        : this;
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
