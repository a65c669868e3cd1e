package fi.sukkula.internal.query.sql;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Rank;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Sql;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a list of a column's values that are picked by their totals, as a person would: with one
 * GROUP BY, which reads the table once.
 */
final class GroupsWriter {
  private final ColumnSql columns;
  private final Query.Listing listing;
  private final Column key;
  private final Select select;
  private final List<Condition.Compare> tests = new ArrayList<>();

  /** The conditions on the rows of a group; all must be the same. */
  private final Set<Condition> filters = new HashSet<>();

  private boolean fits = true;
  private boolean wantsEmptyGroups;

  private GroupsWriter(ColumnSql columns, Query.Listing listing, Column key) {
    this.columns = columns;
    this.listing = listing;
    this.key = key;
    Select outer = new Select(columns, key.table());
    this.select = listing.things().rank() == null ? outer : outer.inner(key.table());
  }

  /** Null if the listing is of another kind. */
  static @Nullable Sql of(ColumnSql columns, Query.Listing listing) {
    Column key = listing.things().table().valuesOf();
    return key == null
            || listing.order() != null
            || listing.things().role() != null
            || !isKey(listing.columns().get(0))
        ? null
        : new GroupsWriter(columns, listing, key).write();
  }

  private @Nullable Sql write() {
    Rank rank = listing.things().rank();
    boolean filtered = false;
    for (Condition part : Conditions.parts(listing.things().where())) {
      if (part instanceof Condition.Compare test
          && test.operand() instanceof Condition.Literal literal
          && literal.value() instanceof BigDecimal number) {
        boolean above =
            test.operator() == Condition.Operator.GREATER
                || test.operator() == Condition.Operator.AT_LEAST;
        note(test.measure(), !above || number.signum() <= 0);
        tests.add(test);
      } else if (part instanceof Condition.Related related) {
        filters.add(related.where());
        filtered = true;
      } else {
        return null;
      }
    }
    if (rank != null) {
      note(rank.measure(), !rank.high());
      fits &= rank.within() == null;
    }
    listing.columns().stream()
        .filter(measure -> !isKey(measure))
        .forEach(measure -> note(measure, false));
    if (!fits || filters.size() != 1 || (rank == null && tests.isEmpty())) {
      return null;
    }
    Condition rows = filters.iterator().next();
    return wantsEmptyGroups && !filtered && !rows.equals(Condition.TRUE)
        ? null
        : rank == null ? groups(headed(this::value), rows) : ranked(rank, rows);
  }

  private void note(Measure total, boolean countsZero) {
    fits &= total.hops().size() == 1 && total.aggregate() != null;
    total.hops().forEach(hop -> filters.add(hop.where()));
    wantsEmptyGroups |= countsZero;
  }

  private static boolean isKey(Measure measure) {
    return measure.hops().isEmpty();
  }

  private Sql value(Measure measure) {
    if (isKey(measure)) {
      return columns.meant(key);
    }
    Sql total =
        columns.aggregate(
            Objects.requireNonNull(measure.aggregate()),
            select.measure(new Measure(List.of(), measure.column(), null)));
    return measure.aggregate() == Aggregate.SUM ? Sql.format("coalesce({}, 0)", total) : total;
  }

  private Sql headed(Function<Measure, Sql> value) {
    return Sql.join(
        ", ",
        listing.columns().stream()
            .map(measure -> columns.headed(value.apply(measure), measure))
            .toList());
  }

  private Sql groups(Sql outputs, Condition rows) {
    List<Sql> having = new ArrayList<>();
    for (Condition.Compare test : tests) {
      having.add(
          Sql.format(
              "{} " + test.operator().symbol + " {}",
              value(test.measure()),
              columns.dialect.value(
                  ((Condition.Literal) test.operand()).value(), test.measure().column())));
    }
    return Sql.format(
        "{}{}{} {} IS NOT NULL{}GROUP BY 1{}",
        select.of(outputs, rows),
        select.line(),
        Sql.of(rows.equals(Condition.TRUE) ? "WHERE" : "  AND"),
        columns.meant(key),
        select.line(),
        having.isEmpty()
            ? Sql.EMPTY
            : Sql.format("{}HAVING {}", select.line(), Sql.join(" AND ", having)));
  }

  private Sql ranked(Rank rank, Condition rows) {
    List<Measure> shown = listing.columns();
    Function<Measure, Sql> alias =
        measure -> columns.dialect.name(isKey(measure) ? "_ryhmä" : "_" + shown.indexOf(measure));
    Sql place = columns.dialect.name("_sija");
    List<Sql> outputs =
        new ArrayList<>(
            shown.stream()
                .map(measure -> Sql.format("{} AS {}", value(measure), alias.apply(measure)))
                .toList());
    outputs.add(
        Sql.format(
            (rank.nth() > 1 ? "dense_rank" : "rank")
                + "() OVER (ORDER BY {}"
                + (rank.high() ? " DESC" : "")
                + " NULLS LAST) AS {}",
            value(rank.measure()),
            place));
    Sql inner = groups(Sql.join(", ", outputs), rows);
    return Sql.format(
        "SELECT {}\nFROM ({}) AS {}\nWHERE {} "
            + (rank.nth() > 1 ? "=" : "<=")
            + " {}\nORDER BY {}",
        headed(alias),
        inner,
        columns.dialect.name("_ryhmät"),
        place,
        Sql.value(Math.max(rank.nth(), rank.count())),
        place);
  }
}
