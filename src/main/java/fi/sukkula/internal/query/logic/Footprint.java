package fi.sukkula.internal.query.logic;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** The tables and columns that a query touches. */
public final class Footprint {
  private final Set<Part> parts = new LinkedHashSet<>();

  public boolean touches(Set<Part> wanted) {
    return !Collections.disjoint(parts, wanted);
  }

  public Set<Part> parts() {
    return parts;
  }

  public Footprint add(Table table) {
    if (table.valuesOf() == null) {
      parts.add(table);
    } else {
      add(table.valuesOf());
    }
    return this;
  }

  Footprint add(Column column) {
    if (column.table().valuesOf() == null) {
      parts.add(column.stored());
    }
    return add(column.table());
  }

  public Footprint add(Step step) {
    return add(step.foreignKey()).add(step.from().table()).add(step.to().table());
  }

  public Footprint add(Measure measure) {
    measure.hops().forEach(hop -> add(hop.step()).add(hop.where()));
    return measure.column() == null ? this : add(measure.column());
  }

  public Footprint add(Condition condition) {
    if (condition instanceof Condition.All all) {
      all.parts().forEach(this::add);
    } else if (condition instanceof Condition.Coordination list) {
      list.parts().forEach(this::add);
    } else if (condition instanceof Condition.Not not) {
      add(not.condition());
    } else if (condition instanceof Condition.Present present) {
      add(present.column());
    } else if (condition instanceof Condition.OneOf oneOf) {
      add(oneOf.column());

    } else if (condition instanceof Condition.Compare compare) {
      add(compare.measure());
      if (compare.operand() instanceof Condition.OtherRows others) {
        add(others.where()).add(others.measure());
      }
    } else if (condition instanceof Condition.Related related) {
      add(related.step()).add(related.where());
    } else if (condition instanceof Condition.Ranked ranked) {
      add(ranked.rank().measure());
    } else if (condition instanceof Condition.Contains text) {
      add(text.column());
    }
    return this;
  }
}
