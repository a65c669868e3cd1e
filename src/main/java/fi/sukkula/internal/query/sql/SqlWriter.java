package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Sql;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a query as one statement. */
public record SqlWriter(ColumnSql columns) {
  /** Throws {@link Misfit} if the query needs a column whose values have no sure meaning. */
  public Sql write(Query query) throws SQLException {
    try {
      return statement(query);
    } catch (ColumnSql.Failure e) {
      throw e.reason;
    }
  }

  private Sql statement(Query query) {
    if (query instanceof Query.Listing listing) {
      return listing(listing);
    } else if (query instanceof Query.Totals totals) {
      return totals(totals);
    }
    return yesOrNo((Query.YesOrNo) query);
  }

  /** One sure case settles it. Failing that, a case that a missing value hides leaves it open. */
  private Sql yesOrNo(Query.YesOrNo question) {
    Condition said = question.said();
    Condition possible = Conditions.possibly(said);
    boolean all = question.ofAll();
    Sql sure = exists(question.things(), all ? Conditions.not(possible) : said);
    Sql open =
        possible.equals(said)
            ? Sql.EMPTY
            : Sql.format(
                " WHEN {} THEN 'ei tiedossa'",
                exists(question.things(), all ? Conditions.not(said) : possible));
    return Sql.format(
        all
            ? "SELECT CASE WHEN {} THEN 'ei'{} ELSE 'kyllä' END AS {}"
            : "SELECT CASE WHEN {} THEN 'kyllä'{} ELSE 'ei' END AS {}",
        sure,
        open,
        columns.dialect.name("vastaus"));
  }

  private Sql exists(Things things, Condition test) {
    return Sql.format(
        "EXISTS ({})",
        new Select(columns, things.table(), 0)
            .of(Sql.of("1"), Conditions.and(things.closed(), test)));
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
    Select select = new Select(columns, things.table(), 0);
    Sql outputs =
        Sql.join(
            ", ",
            listing.columns().stream()
                .map(
                    column ->
                        headed(
                            listing.distinct() ? select.measure(column) : select.shown(column),
                            column))
                .toList());
    Sql sort = Sql.EMPTY;
    if (order != null) {
      sort =
          Sql.format(
              " ORDER BY {}" + (order.descending() ? " DESC" : "") + " NULLS LAST",
              columns.sortKey(select.measure(order.measure()), order.measure().column()));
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
    Select select = new Select(columns, column.table(), 0);
    Sql value = headed(columns.meant(column), Measure.of(column));
    if (listing.columns().size() == 1) {
      return Sql.format(
          rows.equals(Condition.TRUE) ? "{} WHERE {} IS NOT NULL" : "{} AND {} IS NOT NULL",
          select.of(Sql.format("DISTINCT {}", value), rows),
          columns.meant(column));
    }
    Measure total = listing.columns().get(1);
    if (listing.columns().size() > 2 || !rows.equals(Condition.TRUE) || total.aggregate() == null) {
      return null;
    }
    Sql outputs = Sql.format("{}, {}", value, headed(select.afterFirstHop(total, false), total));
    Sql order =
        column.kind() == Column.Kind.TEXT
            ? Sql.format("min({})", columns.sortKey(columns.dialect.stored(column), column))
            : Sql.of("1");
    return Sql.format(
        "{} GROUP BY 1 ORDER BY {} NULLS LAST",
        select.of(outputs, total.hops().get(0).where()),
        order);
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
              columns.meant(column),
              columns.dialect.name(Aggregate.COUNT.heading));
      return new Select(columns, column.table(), 0).of(count, rows);
    }
    Select select = new Select(columns, totals.things().table(), 0);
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
    Sql name = columns.dialect.name(heading);
    return value.equals(name) ? value : Sql.format("{} AS {}", value, name);
  }
}
