package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Sql;
import java.sql.SQLException;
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
      return Objects.requireNonNullElseGet(
          GroupsWriter.of(columns, listing), () -> listing(listing));
    } else if (query instanceof Query.Totals totals) {
      return new TotalsWriter(columns, totals).write();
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
        new Select(columns, things.table())
            .inner(things.table())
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
    Sql plain = order == null && listing.columns().size() == 1 ? valuesOf(things) : null;
    if (plain != null) {
      return plain;
    }
    Select select = new Select(columns, things.table());
    Sql outputs =
        Sql.join(
            ", ",
            listing.columns().stream()
                .map(
                    column ->
                        columns.headed(
                            listing.distinct() ? select.measure(column) : select.shown(column),
                            column))
                .toList());
    Sql sort = Sql.EMPTY;
    if (order != null) {
      sort =
          Sql.format(
              "\nORDER BY {}" + (order.descending() ? " DESC" : "") + " NULLS LAST",
              columns.sortKey(select.measure(order.measure()), order.measure().column()));
    }
    return Sql.format(
        "{}{}",
        select.of(
            listing.distinct() ? Sql.format("DISTINCT {}", outputs) : outputs, things.closed()),
        sort);
  }

  /** A column's values, in the SQL that a person would write. */
  private @Nullable Sql valuesOf(Things values) {
    Column column = values.table().valuesOf();
    Condition rows = rowsBehind(values);
    if (column == null || rows == null) {
      return null;
    }
    Sql value = columns.headed(columns.meant(column), Measure.of(column));
    return Sql.format(
        rows.equals(Condition.TRUE) ? "{}\nWHERE {} IS NOT NULL" : "{}\n  AND {} IS NOT NULL",
        new Select(columns, column.table()).of(Sql.format("DISTINCT {}", value), rows),
        columns.meant(column));
  }

  /** The condition on the rows that have these values, if one says it all. */
  static @Nullable Condition rowsBehind(Things values) {
    Condition where = values.closed();
    if (where instanceof Condition.Related related) {
      return related.where();
    }
    return where.equals(Condition.TRUE) ? where : null;
  }
}
