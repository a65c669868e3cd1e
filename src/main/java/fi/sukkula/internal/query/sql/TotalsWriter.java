package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes aggregates, with their groups, shares and changes. */
final class TotalsWriter {
  private final ColumnSql columns;
  private final Query.Totals query;
  private final Select select;

  TotalsWriter(ColumnSql columns, Query.Totals query) {
    this.columns = columns;
    this.query = query;
    this.select = new Select(columns, query.things().table());
  }

  Sql write() {
    Column values = query.things().table().valuesOf();
    Condition rows = SqlWriter.rowsBehind(query.things());
    Property first = query.totals().get(0);
    if (values != null
        && rows != null
        && query.keys().isEmpty()
        && query.totals().size() == 1
        && first.measure().hops().isEmpty()
        && query.contrast() == null) {
      Sql count = Sql.format("count(DISTINCT {})", columns.meant(values));
      return new Select(columns, values.table()).of(named(count, Aggregate.COUNT.heading), rows);
    }
    List<Sql> outputs = new ArrayList<>();
    query.keys().forEach(key -> outputs.add(columns.headed(select.measure(key), key)));
    if (query.contrast() instanceof Query.Share share) {
      outputs.add(share(first, share.part()));
    } else if (query.contrast() instanceof Query.Change change) {
      outputs.addAll(change(first, change));
    } else {
      for (Property total : query.totals()) {
        outputs.add(columns.headed(total(total, null), total.measure().with(total.aggregate())));
      }
    }
    Sql grouping = grouping();
    return Sql.format(
        "{}{}", select.of(Sql.join(", ", outputs), query.things().closed()), grouping);
  }

  /** Of the rows that meet the condition, if there is one. */
  private Sql total(Property total, @Nullable Condition rows) {
    Sql all =
        columns.aggregate(
            Objects.requireNonNull(total.aggregate()), select.measure(total.measure()));
    if (rows == null) {
      return all;
    }
    Sql some = Sql.format("{} FILTER (WHERE {})", all, select.condition(rows));
    return total.aggregate() == Aggregate.SUM ? Sql.format("coalesce({}, 0)", some) : some;
  }

  private Sql share(Property total, @Nullable Condition part) {
    Sql whole =
        part == null ? Sql.format("sum({}) OVER ()", total(total, null)) : total(total, null);
    return named(Sql.format("100.0 * {} / nullif({}, 0)", total(total, part), whole), "osuus (%)");
  }

  private List<Sql> change(Property total, Query.Change change) {
    Sql before = total(total, change.from());
    Sql after = total(total, change.to());
    Sql difference = named(Sql.format("{} - {}", after, before), "muutos");
    Sql perCent =
        named(Sql.format("100.0 * ({} - {}) / nullif({}, 0)", after, before, before), "muutos (%)");
    return List.of(
        change.inPerCent() ? perCent : difference,
        change.inPerCent() ? difference : perCent,
        named(before, "alussa"),
        named(after, "lopussa"));
  }

  private Sql named(Sql value, String heading) {
    return Sql.format("{} AS {}", value, columns.dialect.name(heading));
  }

  /**
   * Keys are named by their places, since PostgreSQL would not see that two parameters are the
   * same.
   */
  private Sql grouping() {
    List<Measure> keys = query.keys();
    if (keys.isEmpty()) {
      return Sql.EMPTY;
    }
    Query.Order wanted = query.order();
    List<Sql> places = new ArrayList<>();
    List<Sql> order = new ArrayList<>();
    for (Measure key : keys) {
      Sql place = Sql.of(String.valueOf(places.size() + 1));
      places.add(place);
      Column column = Objects.requireNonNull(key.column());
      Sql sorted =
          column.kind() == Column.Kind.TEXT
              ? Sql.format("min({})", columns.sortKey(select.shown(key), column))
              : place;
      boolean named = wanted != null && wanted.measure().equals(key);
      order.add(
          named ? 0 : order.size(),
          directed(sorted, named && wanted != null && wanted.descending()));
    }
    for (int i = 0; wanted != null && i < query.totals().size(); i++) {
      Property total = query.totals().get(i);
      if (wanted.measure().equals(total.measure().with(total.aggregate()))) {
        order.add(0, directed(Sql.of(String.valueOf(keys.size() + i + 1)), wanted.descending()));
      }
    }
    return Sql.format("\nGROUP BY {}\nORDER BY {}", Sql.join(", ", places), Sql.join(", ", order));
  }

  private static Sql directed(Sql value, boolean descending) {
    return Sql.format(descending ? "{} DESC NULLS LAST" : "{} NULLS LAST", value);
  }
}
