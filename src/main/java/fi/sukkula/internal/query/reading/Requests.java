package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Footprint;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Query;
import fi.sukkula.internal.query.logic.Referent;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Makes queries of the meaning of a whole question. */
record Requests(Schema schema, Restrictions restrictions, Marking marking, Layouts layouts) {
  private static final int UNUSED = Mark.bits(Mark.NOT, Mark.OR, Mark.THAN);

  /** A polar question is answered with yes or no. */
  List<Choice<Query>> of(Meaning whole, boolean polar) {
    if (polar) {
      return yesOrNo(whole);
    }
    boolean grouped = whole.others().stream().anyMatch(other -> other.has(Mark.EACH));
    boolean totalled = whole.others().stream().anyMatch(other -> other.aggregate() != null);
    boolean contrasted =
        whole.has(Mark.SHARE)
            || whole.has(Mark.CHANGE)
            || whole.others().stream().anyMatch(other -> other.has(Mark.SHARE));
    List<Choice<List<Output>>> lists = Choice.plain(List.of());
    for (Meaning each : Schema.joined(List.of(whole), whole.others())) {
      boolean first = each.equals(whole);
      List<Choice<Output>> next =
          outputs(each, first && (grouped || contrasted) && !totalled, !contrasted || !first);
      lists =
          Choice.then(
              lists,
              earlier -> Choice.map(next, output -> Schema.joined(earlier, List.of(output))));
    }
    List<Choice<Query>> queries = Choice.then(lists, layouts::of);
    return Choice.then(
        queries,
        query ->
            Conditions.isImpossible(query.things().where())
                ? List.of()
                : contrasted ? contrasted(query, whole) : Choice.plain(query));
  }

  private List<Choice<Output>> outputs(Meaning phrase, boolean wantsTotal, boolean mayBePlain) {
    if (phrase.hasAny(UNUSED)
        || phrase.has(Mark.ALL)
        || (phrase.has(Mark.VAGUE) && !phrase.hasAny(Mark.SHOWN) && !phrase.tests())
        || (phrase.converts() && phrase.limits().isEmpty())) {
      return List.of();
    }
    Referent core = Objects.requireNonNull(phrase.core());
    int marks = phrase.marks();
    Things rows = phrase.rows();
    if (phrase.has(Mark.AVERAGED)) {
      return averaged((Property) core, marks);
    } else if (core instanceof Things && phrase.has(Mark.ADJECTIVAL)) {
      return List.of();
    } else if (phrase.tests()) {
      return Choice.under(
          "shownTested" + (phrase.extreme() != null),
          1.5,
          Choice.then(
              restrictions.on(rows.table(), phrase),
              tested ->
                  phrase.aggregate() == null
                      ? summable(phrase.withRows(tested), false, mayBePlain)
                      : List.of()));
    } else if (core instanceof Property) {
      return summable(phrase, wantsTotal, mayBePlain);
    }
    List<Choice<Output>> ways =
        new ArrayList<>(mayBePlain ? Choice.plain(Output.of(core, marks)) : List.of());
    if (wantsTotal) {
      ways.addAll(
          Choice.under(
              "impliedAmount",
              mayBePlain ? 1 : 0,
              Choice.map(
                  marking.amounts(
                      rows,
                      !mayBePlain
                          && !phrase.has(Mark.VERBAL)
                          && rows.named() == null
                          && !schema.isMass(rows.table())),
                  total -> Output.of(total, marks))));
    }
    return ways;
  }

  /** The number of many rows is often meant as their sum: "Paljonko myynti oli?" */
  private List<Choice<Output>> summable(Meaning phrase, boolean wantsTotal, boolean mayBePlain) {
    Property property = (Property) Objects.requireNonNull(phrase.core());
    Column column = phrase.column();
    Output plain = Output.of(property, phrase.marks());
    if (column == null || property.aggregate() != null) {
      return column != null && phrase.has(Mark.EACH)
          ? Choice.only(plain, "totalAsGroup", 6)
          : Choice.plain(plain);
    }
    Things rows = property.owner();
    String of =
        (Layouts.isNamed(schema, rows)
                ? "One"
                : rows.rank() != null
                    ? "Ranked"
                    : schema.holdsEvents(rows.table()) ? "Events" : "Things")
            + (wantsTotal ? "Grouped" : "");
    if (column.kind() != Column.Kind.NUMBER
        || !schema.isQuantity(column)
        || phrase.has(Mark.EACH)
        || (plain.orders() && !wantsTotal)) {
      return mayBePlain ? Choice.plain(plain) : List.of();
    }
    List<Choice<Output>> ways =
        new ArrayList<>(mayBePlain ? Choice.only(plain, "each" + of, 0) : List.of());
    if (!of.equals("One") && !of.equals("Ranked")) {
      String what =
          schema.isNamed(column, "money")
              ? "Money"
              : schema.isNamed(column, "amount") ? "Amount" : "";
      ways.add(
          Choice.of(
                  new Output(rows, property.measure(), Aggregate.SUM, phrase.marks()),
                  "summed" + of,
                  wantsTotal ? 0 : 1.5)
              .noting("summed:" + what, 0));
    }
    return ways;
  }

  /** Over whatever the rows belong to. */
  private List<Choice<Output>> averaged(Property total, int marks) {
    List<Choice<Output>> ways = new ArrayList<>();
    for (Step step : schema.stepsFrom(total.owner().table())) {
      if (!step.toMany()) {
        Measure each =
            total
                .measure()
                .after(Measure.along(List.of(step.reversed()), total.owner().closed()))
                .with(total.aggregate());
        ways.add(
            Choice.of(
                new Output(Things.all(step.to().table()), each, Aggregate.MEAN, marks),
                "meanOverOwners",
                4));
      }
    }
    return ways;
  }

  private static List<Choice<Query>> contrasted(Query query, Meaning whole) {
    if (!(query instanceof Query.Totals totals) || totals.totals().size() > 1) {
      return List.of();
    }
    Things rows = totals.things();
    Aggregate aggregate = totals.totals().get(0).aggregate();
    if (whole.has(Mark.CHANGE)) {
      return whole.part() == null ? changed(totals, whole.has(Mark.SHARE)) : List.of();
    } else if (aggregate != Aggregate.COUNT && aggregate != Aggregate.SUM) {
      return List.of();
    } else if (whole.part() != null || !totals.keys().isEmpty()) {
      return Choice.only(with(totals, rows, new Query.Share(whole.part())), "share", 0);
    }
    return rows.isAll()
        ? List.of()
        : Choice.only(
            with(totals, Things.all(rows.table()), new Query.Share(rows.closed())),
            "shareOfAll",
            1);
  }

  private static Query with(Query.Totals totals, Things rows, Query.Contrast contrast) {
    return new Query.Totals(rows, totals.keys(), totals.totals(), totals.order(), contrast);
  }

  /** Between the two times that the rows are restricted to, or from the year before the one. */
  private static List<Choice<Query>> changed(Query.Totals totals, boolean inPerCent) {
    List<Condition> parts = withEndsOfRange(Conditions.parts(totals.things().where()));
    for (Condition part : parts) {
      Query.Change change = null;
      if (part instanceof Condition.Coordination times
          && times.any()
          && times.parts().size() == 2
          && new Footprint()
              .add(part).parts().stream()
                  .anyMatch(each -> each instanceof Column column && column.isTime())) {
        List<Condition> both =
            times.parts().stream().sorted(Comparator.comparing(Requests::start)).toList();
        change = new Query.Change(both.get(0), both.get(1), inPerCent);
      } else if (part instanceof Condition.Compare year
          && year.operator() == Condition.Operator.EQUAL
          && year.operand() instanceof Condition.Literal literal
          && literal.value() instanceof BigDecimal number
          && year.measure().column() != null
          && year.measure().column().kind() == Column.Kind.YEAR) {
        change =
            new Query.Change(
                new Condition.Compare(
                    year.measure(),
                    year.operator(),
                    new Condition.Literal(number.subtract(BigDecimal.ONE))),
                year,
                inPerCent);
      }
      if (change != null) {
        Things rest =
            totals
                .things()
                .with(Conditions.all(parts.stream().filter(other -> !other.equals(part)).toList()));
        return Choice.only(with(totals, rest, change), "change", 0);
      }
    }
    return List.of();
  }

  /** "Vuosina 2022–2024" compares the first year with the last. */
  private static List<Condition> withEndsOfRange(List<Condition> parts) {
    List<Condition> ends = new ArrayList<>();
    List<Condition> rest = new ArrayList<>();
    for (Condition part : parts) {
      if (part instanceof Condition.Compare year
          && year.measure().column() != null
          && year.measure().column().kind() == Column.Kind.YEAR
          && (year.operator() == Condition.Operator.AT_LEAST
              || year.operator() == Condition.Operator.AT_MOST)) {
        ends.add(new Condition.Compare(year.measure(), Condition.Operator.EQUAL, year.operand()));
      } else {
        rest.add(part);
      }
    }
    return ends.size() == 2
        ? Schema.joined(rest, List.of(new Condition.Coordination(ends, true)))
        : parts;
  }

  /** Years and dates sort as they are written. */
  private static String start(Condition time) {
    return Conditions.parts(time).get(0) instanceof Condition.Compare compare
            && compare.operand() instanceof Condition.Literal literal
        ? literal.value().toString()
        : "";
  }

  /** What names the rows is taken for granted, and the rest is in question. */
  private List<Choice<Query>> yesOrNo(Meaning whole) {
    if (whole.hasAny(UNUSED | Mark.SHOWN)
        || !whole.others().isEmpty()
        || whole.aggregate() != null) {
      return List.of();
    }
    return Choice.then(
        restrictions.on(whole.rows().table(), whole.minus(Mark.ALL)),
        rows -> {
          List<Condition> parts = Conditions.parts(rows.where());
          if (Conditions.isImpossible(rows.where())) {
            return List.of();
          }
          boolean all = whole.has(Mark.ALL) && !parts.isEmpty();
          Predicate<Condition> given =
              all
                  ? part -> !part.equals(parts.get(parts.size() - 1))
                  : part -> Layouts.isNamed(schema, Things.meeting(rows.table(), part));
          Things subject =
              Things.meeting(rows.table(), Conditions.all(parts.stream().filter(given).toList()));
          Things said = rows.with(Conditions.all(parts.stream().filter(given.negate()).toList()));
          return subject.isAll() && !all
              ? Choice.only(
                  rows.rank() == null
                      ? new Query.YesOrNo(subject, rows.where(), false)
                      : new Query.YesOrNo(rows, Condition.TRUE, false),
                  "whetherAny",
                  0.5)
              : Choice.only(new Query.YesOrNo(subject, said.closed(), all), "whether", 0);
        });
  }
}
