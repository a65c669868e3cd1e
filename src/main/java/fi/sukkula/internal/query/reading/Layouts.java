package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Rank;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays the outputs of a question out as rows: one for each of some things, or for each group. */
record Layouts(Schema schema, Links links) {
  /** The note of a total over rows that are picked out by a name or a rank. */
  static final String TOTAL_OF_ONE = "totalOfOne";

  private static final int MOST_ROUTES = 2;

  /** Of an answer that the question has given already. */
  private static final double TRIVIAL = 5;

  /** An answer in the making. */
  private record Draft(
      Things rows, List<Measure> columns, Query.@Nullable Order order, @Nullable Measure key) {
    Draft plus(Output output, Things narrower, List<Measure> more) {
      List<Measure> all = Schema.joined(columns, more).stream().distinct().toList();
      return new Draft(
          narrower,
          all,
          output.orders()
                  && (order == null
                      || (order.measure().equals(more.get(0)) && output.has(Mark.FALLING)))
              ? output.orderBy(more.get(0))
              : order,
          output.has(Mark.EACH) && key == null ? more.get(0) : key);
    }
  }

  /** Whether the rows are picked out by their name or number. */
  static boolean isNamed(Schema schema, Things rows) {
    Schema.Layout layout = schema.layout(rows.table());
    for (Condition part : Conditions.parts(rows.where())) {
      Column column =
          part instanceof Condition.OneOf oneOf
              ? oneOf.column()
              : part instanceof Condition.Compare compare
                      && compare.operator() == Condition.Operator.EQUAL
                      && compare.measure().hops().isEmpty()
                  ? compare.measure().column()
                  : null;
      if (column != null && (column.equals(layout.label()) || column.equals(layout.key()))) {
        return true;
      }
    }
    return false;
  }

  List<Choice<Query>> of(List<Output> asked) {
    List<Output> outputs =
        asked.stream().sorted(Comparator.comparing(output -> !output.has(Mark.EACH))).toList();
    List<Output> totals = outputs.stream().filter(output -> output.aggregate() != null).toList();
    List<Output> plain = outputs.stream().filter(output -> output.aggregate() == null).toList();
    List<Choice<Query>> queries =
        new ArrayList<>(totals.isEmpty() ? List.of() : totals(plain, totals));
    Set<Table> tried = new HashSet<>();
    for (Output pivot : plain) {
      boolean fits =
          totals.isEmpty()
              || pivot.measure() == null
              || !totals.get(0).rows().table().equals(pivot.rows().table());
      if (fits && tried.add(pivot.rows().table())) {
        queries.addAll(
            listing(
                pivot.rows().table(),
                totals.isEmpty() ? outputs : Schema.joined(plain, totals),
                plain));
      }
    }
    return queries;
  }

  private List<Choice<Draft>> drafts(Table table, List<Output> outputs, boolean whole) {
    List<Choice<Draft>> drafts = Choice.plain(new Draft(Things.all(table), List.of(), null, null));
    for (Output output : outputs) {
      drafts = Choice.then(drafts, draft -> add(draft, output, whole));
    }
    return drafts;
  }

  private List<Choice<Draft>> add(Draft draft, Output output, boolean whole) {
    List<Choice<List<Step>>> routes =
        new ArrayList<>(links.routes(draft.rows().table(), output.rows()));
    if (output.rows().role() != null && output.rows().table().equals(draft.rows().table())) {
      routes.add(0, Choice.of(List.of(), "route:role", 0));
    }
    return Choice.then(
        routes.subList(0, Math.min(MOST_ROUTES, routes.size())),
        route -> {
          Things own = output.rows();
          List<Measure.Hop> hops = Measure.along(route, own.ranked());
          if (output.aggregate() != null) {
            Measure total =
                Objects.requireNonNull(output.measure()).after(hops).with(output.aggregate());
            return total.fansOut() && hops.size() == total.hops().size()
                ? Choice.plain(draft.plus(output, draft.rows(), List.of(total)))
                : List.of();
          }
          boolean fans = route.stream().anyMatch(Step::toMany);
          List<Measure> columns =
              output.shown(schema, whole && route.isEmpty()).stream()
                  .map(
                      column ->
                          shortened(
                              column.after(fans ? hops : Measure.along(route, Condition.TRUE))))
                  .toList();
          Things said =
              route.isEmpty()
                  ? own
                  : Things.meeting(
                      draft.rows().table(),
                      own.isAll() && !fans
                          ? Condition.TRUE
                          : Conditions.along(route, own.ranked()));
          Things rows = merged(draft.rows(), said);
          return rows == null
              ? List.of()
              : Choice.only(
                  draft.plus(output, rows, columns), fans ? "fanOut" : "column", fans ? 1.5 : 0);
        });
  }

  /** A key that a row refers to is in that row already. */
  private static Measure shortened(Measure measure) {
    Step only = measure.hops().size() == 1 ? measure.hops().get(0).step() : null;
    return only != null
            && !only.toMany()
            && only.to().equals(measure.column())
            && only.to().table().valuesOf() == null
            && only.from().shape() == Column.Shape.STORED
        ? Measure.of(only.from())
        : measure;
  }

  private static @Nullable Things merged(Things rows, Things said) {
    if (rows.rank() != null && said.rank() != null && !rows.rank().equals(said.rank())) {
      return null;
    }
    return rows.isAll() && rows.role() == null
        ? said
        : rows.together(said.role() == null ? said : said.with(said.rankedBy(null).closed()));
  }

  private List<Choice<Query>> listing(Table table, List<Output> outputs, List<Output> plain) {
    boolean totalled = outputs.size() > plain.size();
    Schema.Layout layout = schema.layout(table);
    boolean distinct = outputs.stream().anyMatch(output -> output.has(Mark.DISTINCT));
    return Choice.then(
        drafts(
            table,
            outputs,
            !totalled && plain.stream().filter(output -> !output.orders()).count() < 2),
        draft -> {
          Things rows = draft.rows();
          List<Measure> columns = draft.columns();
          Column only =
              columns.size() == 1
                      && columns.get(0).hops().isEmpty()
                      && plain.get(0).measure() != null
                  ? columns.get(0).column()
                  : null;
          if (only != null && !isNamed(schema, rows) && (distinct || isCategory(only))) {
            Things values = Property.of(only).with(rows).values();
            Measure value = Measure.of(values.table().value());
            return Choice.only(
                new Query.Listing(
                    values,
                    List.of(value),
                    false,
                    draft.order() == null
                        ? null
                        : new Query.Order(value, draft.order().descending())),
                isGiven(rows, columns) ? "tautology" : "listValues",
                isGiven(rows, columns) ? TRIVIAL : 0);
          }
          Measure key = draft.key();
          Rank rank = rows.rank();
          if (rank != null && key != null && !identifies(key, layout)) {
            if (key.fansOut() || rank.count() + rank.nth() > 2) {
              return List.of();
            }
            rows = rows.rankedBy(new Rank(rank.measure(), rank.high(), 1, 1, key));
          }
          boolean identified = columns.stream().anyMatch(column -> identifies(column, layout));
          if (!identified && !distinct && layout.label() != null && !isNamed(schema, rows)) {
            columns = Schema.joined(columns, List.of(Measure.of(layout.label())));
          }
          String shape =
              totalled
                  ? "perThing" + identified
                  : plain.get(0).measure() == null ? "listThings" : "listColumns";
          Choice<Query> listing =
              Choice.of(
                  new Query.Listing(
                      rows,
                      columns,
                      distinct && !totalled && draft.order() == null && !identified,
                      draft.order()),
                  shape,
                  totalled && !identified ? 2 : 0);
          return List.of(
              isGiven(rows, draft.columns()) ? listing.noting("tautology", TRIVIAL) : listing);
        });
  }

  private static boolean isGiven(Things rows, List<Measure> columns) {
    return columns.stream()
        .allMatch(
            column ->
                column.hops().isEmpty()
                    && Conditions.parts(rows.where()).stream()
                        .anyMatch(
                            part ->
                                part instanceof Condition.OneOf given
                                    && given.column().equals(column.column())
                                    && given.values().size() == 1));
  }

  private boolean isCategory(Column column) {
    Schema.Layout layout = schema.layout(column.table());
    boolean kind = column.kind() == Column.Kind.TEXT || !column.equals(column.stored());
    return kind && !column.equals(layout.label()) && !column.equals(layout.key());
  }

  private static boolean identifies(Measure measure, Schema.Layout layout) {
    Column column = measure.column();
    return measure.hops().isEmpty()
        && column != null
        && (column.equals(layout.label()) || column.equals(layout.key()));
  }

  private List<Choice<Query>> totals(List<Output> keys, List<Output> totals) {
    Things rows = totals.get(0).rows();
    List<Property> properties = new ArrayList<>();
    for (Output total : totals) {
      rows =
          rows == null || !rows.table().equals(total.rows().table())
              ? null
              : total.equals(totals.get(0)) ? rows : merged(rows, total.rows());
      properties.add(
          new Property(total.rows(), Objects.requireNonNull(total.measure()), total.aggregate()));
    }
    if (rows == null) {
      return List.of();
    }
    Things counted = rows;
    List<Property> distinct =
        properties.stream().map(total -> total.with(counted)).distinct().toList();
    Query.Order byTotal =
        totals.stream()
            .filter(Output::orders)
            .findFirst()
            .map(
                total ->
                    total.orderBy(Objects.requireNonNull(total.measure()).with(total.aggregate())))
            .orElse(null);
    if (keys.isEmpty()) {
      Column label = schema.layout(rows.table()).label();
      boolean single =
          (isNamed(schema, rows)
                  && (label == null
                      || schema.isUnique(label)
                      || distinct.get(0).aggregate() == Aggregate.COUNT))
              || (rows.rank() != null && rows.rank().count() == 1);
      return byTotal != null
          ? List.of()
          : Choice.only(
              new Query.Totals(rows, List.of(), distinct, null, null),
              single ? TOTAL_OF_ONE : "totals",
              single ? TRIVIAL - 1 : 0);
    } else if (rows.table().valuesOf() != null) {
      return distinctByGroup(keys, totals);
    }
    return Choice.then(
        drafts(rows.table(), keys, false),
        draft -> {
          Things all = merged(counted, draft.rows());
          boolean trivial =
              draft.columns().stream()
                  .anyMatch(key -> identifies(key, schema.layout(counted.table())));
          trivial |=
              draft.columns().stream()
                  .map(Measure::column)
                  .anyMatch(key -> key != null && schema.isQuantity(key) && schema.isUnique(key));
          boolean ofThings = keys.stream().anyMatch(key -> key.measure() == null);
          return all == null || draft.columns().stream().anyMatch(key -> key.column() == null)
              ? List.of()
              : Choice.only(
                  new Query.Totals(
                      all,
                      draft.columns(),
                      distinct,
                      byTotal == null ? draft.order() : byTotal,
                      null),
                  "groups"
                      + (trivial ? "OfOne" : ofThings ? "OfThings" : "")
                      + (draft.key() != null),
                  (trivial ? 3 : ofThings ? 0.7 : 0.2) + (draft.key() == null ? 1 : 0));
        });
  }

  /** The number of different values for each value of another column. */
  private List<Choice<Query>> distinctByGroup(List<Output> keys, List<Output> totals) {
    Output key = keys.get(0);
    Measure measure = key.measure();
    if (keys.size() > 1 || measure == null) {
      return List.of();
    }
    Things values = new Property(key.rows(), measure, null).values();
    List<Output> plain = List.of(Output.of(values, key.marks()));
    return listing(values.table(), Schema.joined(plain, totals), plain);
  }
}
