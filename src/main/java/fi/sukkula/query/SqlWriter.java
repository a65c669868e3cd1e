package fi.sukkula.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a query as one statement. */
record SqlWriter(Dialect dialect) {
  Sql write(Query query) {
    if (query instanceof Query.Listing listing) {
      return listing(listing);
    } else if (query instanceof Query.Totals totals) {
      return totals(totals);
    }
    Query.Existence existence = (Query.Existence) query;
    Sql rows =
        new Select(dialect, query.things().table(), 0).of(Sql.of("1"), query.things().closed());
    String test = existence.expected() ? "EXISTS" : "NOT EXISTS";
    return Sql.format(
        "SELECT CASE WHEN " + test + " ({}) THEN 'kyllä' ELSE 'ei' END AS {}",
        rows,
        dialect.name("vastaus"));
  }

  private Sql listing(Query.Listing listing) {
    Things things = listing.things();
    Query.Order order = listing.order();
    if (order == null
        && things.rank() != null
        && things.rank().count() > 1
        && !listing.distinct()) {
      order = new Query.Order(things.rank().measure(), things.rank().high());
    }
    Sql plain = order == null ? ofOneColumn(listing) : null;
    if (plain != null) {
      return plain;
    }
    Select select = new Select(dialect, things.table(), 0);
    Sql outputs =
        Sql.join(
            ", ",
            listing.columns().stream()
                .map(column -> headed(select.measure(column), column))
                .toList());
    Sql sort = Sql.EMPTY;
    if (order != null) {
      sort =
          Sql.format(
              " ORDER BY {}" + (order.descending() ? " DESC" : "") + " NULLS LAST",
              select.measure(order.measure()));
    }
    return Sql.format(
        "{}{}",
        select.of(
            listing.distinct() ? Sql.format("DISTINCT {}", outputs) : outputs, things.closed()),
        sort);
  }

  /** A column's values, alone or each with an aggregate, in the SQL that a person would write. */
  private @Nullable Sql ofOneColumn(Query.Listing listing) {
    Column column = listing.things().table().valuesOf();
    Condition rows = rowsBehind(listing.things());
    if (column == null || rows == null) {
      return null;
    }
    Select select = new Select(dialect, column.table(), 0);
    Sql value = headed(dialect.column(column), Measure.of(column));
    if (listing.columns().size() == 1) {
      return Sql.format(
          rows.equals(Condition.TRUE) ? "{} WHERE {} IS NOT NULL" : "{} AND {} IS NOT NULL",
          select.of(Sql.format("DISTINCT {}", value), rows),
          dialect.column(column));
    }
    Measure total = listing.columns().get(1);
    if (listing.columns().size() > 2 || !rows.equals(Condition.TRUE) || total.aggregate() == null) {
      return null;
    }
    Sql outputs = Sql.format("{}, {}", value, headed(select.afterFirstHop(total), total));
    return Sql.format("{} GROUP BY 1 ORDER BY 1", select.of(outputs, total.hops().get(0).where()));
  }

  /** The condition on the rows that have these values, if one says it all. */
  private static @Nullable Condition rowsBehind(Things values) {
    Condition where = values.closed();
    if (where instanceof Condition.Related related) {
      return related.where();
    }
    return where.equals(Condition.TRUE) ? where : null;
  }

  private Sql totals(Query.Totals totals) {
    Column column = totals.things().table().valuesOf();
    Condition rows = rowsBehind(totals.things());
    if (column != null && rows != null) {
      Sql count =
          Sql.format(
              "count(DISTINCT {}) AS {}",
              dialect.column(column),
              dialect.name(Aggregate.COUNT.heading));
      return new Select(dialect, column.table(), 0).of(count, rows);
    }
    Select select = new Select(dialect, totals.things().table(), 0);
    List<Sql> outputs = new ArrayList<>();
    for (Property total : totals.totals()) {
      Aggregate aggregate = Objects.requireNonNull(total.aggregate());
      outputs.add(
          headed(
              Sql.format(aggregate.function + "({})", select.measure(total.measure())),
              total.measure().with(aggregate)));
    }
    return select.of(Sql.join(", ", outputs), totals.things().closed());
  }

  private Sql headed(Sql value, Measure measure) {
    Column column = measure.column();
    String heading = column == null ? "" : column.heading();
    if (measure.aggregate() != null) {
      heading =
          column == null
              ? measure.aggregate().heading
              : heading + " (" + measure.aggregate().heading + ")";
    } else if (column != null && !measure.hops().isEmpty() && column.table().valuesOf() == null) {
      heading = column.table().name() + " " + heading;
    }
    Sql name = dialect.name(heading);
    return value.equals(name) ? value : Sql.format("{} AS {}", value, name);
  }
}
