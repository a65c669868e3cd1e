package fi.sukkula.internal.query.logic;

import fi.sukkula.internal.query.logic.Measure.Hop;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a request with a phrase such as "kussakin kaupungissa" into a row for each group. */
public record Groups(Schema schema) {

  /**
   * The way from the rows that are asked about to their groups.
   *
   * @param outward the hops there, each with the conditions on its end
   * @param back the same hops from the groups to the rows
   * @param rows what is left of the condition on the rows themselves
   */
  private record Route(
      List<Hop> outward, List<Hop> back, Condition rows, Things groups, @Nullable Column column) {}

  /** Null if the group is inside a negation or an alternative. */
  public @Nullable Query read(Things rows, List<Property> asked, boolean named) {
    Route route = route(rows.table(), rows.rank() == null ? rows.closed() : rows.where());
    if (route == null) {
      return null;
    }
    Things groups = route.groups();
    Column name =
        route.column() != null
            ? route.column()
            : Objects.requireNonNullElseGet(
                schema.layout(groups.table()).label(),
                () -> schema.layout(groups.table()).columns().get(0));
    Measure group =
        Measure.of(name)
            .after(
                route.outward().stream().map(hop -> new Hop(hop.step(), Condition.TRUE)).toList());
    boolean ownRow = route.back().isEmpty() && route.column() == null;
    if (asked.stream().allMatch(property -> property.aggregate() != null) && rows.rank() == null) {
      return ownRow ? ownValues(groups, name, asked) : totals(route, name, asked);
    } else if (asked.stream().anyMatch(property -> property.aggregate() != null)) {
      return null;
    }
    List<Measure> values = asked.stream().map(Property::measure).toList();
    if (group.fansOut()) {
      List<Measure> columns = values.stream().map(value -> value.after(route.back())).toList();
      boolean single = columns.stream().noneMatch(Measure::fansOut) && rows.rank() == null;
      return single
          ? new Query.Listing(
              groups, Schema.joined(List.of(Measure.of(name)), columns), false, null)
          : null;
    }
    Things all =
        Things.meeting(
            rows.table(),
            Conditions.and(route.rows(), Conditions.through(route.outward(), Condition.TRUE)));
    Rank rank = rows.rank();
    if (rank != null && (rank.nth() > 1 || rank.count() > 1 || ownRow)) {
      return null;
    }
    Things best =
        rank == null
            ? all
            : all.rankedBy(new Rank(rank.measure(), rank.high(), 1, 1, key(route, group)));
    return new Query.Listing(
        best,
        named ? Schema.joined(values, List.of(group)) : Schema.joined(List.of(group), values),
        false,
        null);
  }

  /** Two groups may have one name, but not one key. */
  private static Measure key(Route route, Measure group) {
    List<Hop> hops = group.hops();
    return route.column() != null
        ? group
        : Measure.of(hops.get(hops.size() - 1).step().from())
            .after(hops.subList(0, hops.size() - 1));
  }

  private static @Nullable Query ownValues(Things groups, Column name, List<Property> asked) {
    boolean sums = asked.stream().allMatch(property -> property.aggregate() == Aggregate.SUM);
    return sums
        ? new Query.Listing(
            groups,
            Schema.joined(
                List.of(Measure.of(name)), asked.stream().map(Property::measure).toList()),
            false,
            null)
        : null;
  }

  private static Query totals(Route route, Column name, List<Property> asked) {
    Things groups = route.groups();
    Column label = name;
    List<Hop> hops = route.back();
    if (route.column() != null) {
      Table values = Table.ofValues(name);
      label = values.value();
      hops = Schema.joined(List.of(new Hop(new Step(label, name, true), groups.where())), hops);
      groups = Things.all(values);
    }
    List<Measure> columns = new ArrayList<>(List.of(Measure.of(label)));
    for (Property property : asked) {
      columns.add(property.measure().after(hops).with(property.aggregate()));
    }
    return new Query.Listing(groups, columns, false, null);
  }

  private static @Nullable Route route(Table table, Condition where) {
    List<Condition> rest = new ArrayList<>(Conditions.parts(where));
    Condition marked =
        rest.stream()
            .filter(part -> new Footprint().add(part).isGrouped())
            .findFirst()
            .orElse(null);
    rest.remove(marked);
    Condition here = Conditions.all(rest);
    if (marked instanceof Condition.Each each) {
      return new Route(List.of(), List.of(), here, Things.meeting(table, here), each.column());
    } else if (!(marked instanceof Condition.Related related)) {
      return null;
    } else {
      Route further = route(related.step().to().table(), related.where());
      return further == null
          ? null
          : new Route(
              Schema.joined(List.of(new Hop(related.step(), further.rows())), further.outward()),
              Schema.joined(further.back(), List.of(new Hop(related.step().reversed(), here))),
              here,
              further.groups(),
              further.column());
    }
  }
}
