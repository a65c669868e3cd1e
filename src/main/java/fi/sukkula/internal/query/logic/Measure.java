package fi.sukkula.internal.query.logic;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that each row of a table has: its own column, one of a row that it leads to, or an
 * aggregate of the rows that it leads to.
 *
 * @param column of the table where the hops end; null only for a count of rows
 */
public record Measure(List<Hop> hops, @Nullable Column column, @Nullable Aggregate aggregate) {
  /** A step, to those rows that meet a condition. */
  public record Hop(Step step, Condition where) {}

  public static Measure of(Column column) {
    return new Measure(List.of(), column, null);
  }

  public static List<Hop> along(List<Step> path, Condition atEnd) {
    List<Hop> hops = new ArrayList<>();
    for (Step step : path) {
      hops.add(new Hop(step, hops.size() == path.size() - 1 ? atEnd : Condition.TRUE));
    }
    return hops;
  }

  public boolean fansOut() {
    return hops.stream().anyMatch(hop -> hop.step().toMany());
  }

  public Measure with(@Nullable Aggregate function) {
    return new Measure(hops, column, function);
  }

  public Measure after(List<Hop> first) {
    return new Measure(Schema.joined(first, hops), column, aggregate);
  }

  /** Whether the condition is on the very rows that this aggregates. */
  boolean isNarrowedBy(Condition condition) {
    return !hops.isEmpty()
        && hops.get(0).step().toMany()
        && condition instanceof Condition.Related related
        && related.step().equals(hops.get(0).step());
  }

  /** Leaves out the rows of the first hop that do not meet the condition on them. */
  Measure narrowed(Condition.Related related) {
    Hop first = hops.get(0);
    Measure rest = new Measure(hops.subList(1, hops.size()), column, aggregate);
    Condition where = first.where();
    for (Condition part : Conditions.parts(related.where())) {
      if (rest.isNarrowedBy(part)) {
        rest = rest.narrowed((Condition.Related) part);
      } else {
        where = Conditions.and(where, part);
      }
    }
    return rest.after(List.of(new Hop(first.step(), where)));
  }
}
