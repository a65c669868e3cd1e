package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Names;
import fi.sukkula.internal.query.schema.Part;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Applies a function word or a literal to the phrase that it belongs with. */
record Marking(Schema schema, Set<Part> people) {

  List<Choice<Meaning>> apply(Meaning word, Meaning host) {
    if (host.has(Mark.VAGUE)
        && host.column() != null
        && host.column().kind() == Column.Kind.TEXT
        && !word.has(Mark.ASKED)) {
      return List.of();
    }
    if (word.tier() == Meaning.Tier.LITERAL) {
      return host.core() == null ? List.of() : new Limiting(schema, this).literal(word, host);
    }
    List<Choice<Meaning>> ways = Choice.plain(host);
    StringBuilder rule = new StringBuilder("mark");
    for (Mark mark : Mark.values()) {
      if (word.has(mark) && mark != Mark.COMMONEST) {
        ways = Choice.then(ways, phrase -> mark(mark, phrase));
        rule.append(':').append(mark);
      }
    }
    Extreme extreme = word.extreme();
    if (extreme != null) {
      ways =
          Choice.then(
              ways,
              phrase ->
                  word.has(Mark.COMMONEST) ? commonest(extreme, phrase) : extreme(extreme, phrase));
      rule.append(
          word.has(Mark.COMMONEST) ? ":commonest" : extreme.ofAmount() ? ":most" : ":extreme");
    } else if (!word.limits().isEmpty()) {
      Limit limit = word.limits().last();
      ways = Choice.then(ways, phrase -> new Limiting(schema, this).comparison(limit, phrase));
      rule.append(limit.comparison().isOfText() ? ":text" : ":compare");
    }
    return Choice.under(rule.toString(), 0, ways);
  }

  private List<Choice<Meaning>> mark(Mark mark, Meaning host) {
    if (host.core() == null) {
      return mark == Mark.OR && !host.has(mark) ? Choice.plain(host.plus(mark)) : List.of();
    }
    Column column = host.column();
    return switch (mark) {
      case COUNT, AMOUNT -> quantified(host, mark == Mark.COUNT);
      case SUM -> aggregated(host, Aggregate.SUM);
      case MEAN -> aggregated(host, Aggregate.MEAN);
      case MEDIAN -> aggregated(host, Aggregate.MEDIAN);
      case MAXIMUM, MINIMUM -> aggregated(host, Aggregate.extreme(mark == Mark.MAXIMUM));
      case WHO ->
          host.aggregate() == null && (column == null || column.kind() == Column.Kind.TEXT)
              ? who(host)
              : List.of();
      case WHEN ->
          column != null && (column.isTime() || schema.isNamed(column, "time"))
              ? Choice.plain(host)
              : List.of();
      case DETAILS -> host.core() instanceof Things ? Choice.plain(host.plus(mark)) : List.of();
      case DISTINCT -> Choice.plain(host.plus(mark));
      case QUANTITY ->
          host.core() instanceof Things things
              ? Choice.map(
                  measures(things.table(), false),
                  number -> host.with(Property.of(number).with(things)))
              : Choice.plain(host);
      case ORDER -> Choice.plain(ordered(host.plus(mark)));
      case RISING, FALLING ->
          host.has(mark == Mark.RISING ? Mark.FALLING : Mark.RISING)
              ? List.of()
              : Choice.plain(host.plus(mark));
      default ->
          host.has(mark)
              ? Choice.only(host, "again:" + mark, mark == Mark.NOT ? 3 : 0)
              : Choice.plain(host.plus(mark));
    };
  }

  private List<Choice<Meaning>> who(Meaning host) {
    boolean person =
        people.contains(host.rows().table())
            || (host.column() != null && people.contains(host.column()));
    return Choice.only(host, "who" + person, person ? 0 : 2.5);
  }

  /** "Suurin ensin" orders, and picks nothing out. */
  private static Meaning ordered(Meaning phrase) {
    Extreme extreme = phrase.extreme();
    return extreme == null || !phrase.has(Mark.ORDER)
        ? phrase
        : phrase.withExtreme(null).plus(extreme.high() ? Mark.FALLING : Mark.RISING);
  }

  /** How many, or how much. */
  List<Choice<Meaning>> quantified(Meaning host, boolean counting) {
    if (host.core() instanceof Things things) {
      return Choice.map(amounts(things, counting), host::with);
    }
    Property property = (Property) Objects.requireNonNull(host.core());
    Column column = host.column();
    if (column == null
        || property.aggregate() != null
        || (column.kind() == Column.Kind.NUMBER
            && !schema.isTruth(column)
            && !schema.joinsBy(column))) {
      boolean counted = column != null && property.aggregate() == null && counting && !host.tests();
      boolean priced =
          counting
              && column != null
              && !host.has(Mark.UNIT)
              && !host.tests()
              && schema.isNamed(column, "money");
      Choice<Meaning> itself =
          Choice.of(host, priced ? "amount:money" : "amount:itself", priced ? 3 : 0);
      return counted
          ? List.of(
              itself,
              Choice.of(host.with(Property.countOf(property.values())), "amount:numbers", 3))
          : List.of(itself);
    } else if (host.tests()) {
      return List.of();
    } else if (!counting
        && host.has(Mark.VERBAL)
        && schema.isMass(column.table())
        && column.kind() == Column.Kind.TEXT) {
      // The verb of "myi eniten" may have been taken for the seller.
      return Choice.map(amounts(property.owner(), false), host::with);
    } else if (schema.isTruth(column)) {
      return Choice.only(
          host.with(Property.countOf(property.owner().and(new Condition.Present(column)))),
          "amount:truths",
          1);
    }
    Meaning rows = host.with(Property.countOf(property.owner().and(new Condition.Present(column))));
    return List.of(
        Choice.of(
            host.with(Property.countOf(property.values())),
            "amount:values",
            column.isTime() ? 2 : 0.5),
        Choice.of(rows, "amount:having" + host.has(Mark.VERBAL), host.has(Mark.VERBAL) ? 1 : 3));
  }

  /** The number of the things, or the sum of something that measures them. */
  List<Choice<Property>> amounts(Things things, boolean counting) {
    // "Montako vasaraa" is their stock, where a row has one.
    boolean goods = things.named() != null && schema.tables().size() == 1;
    boolean mass =
        !counting && schema.isMass(things.table()) && !measures(things.table(), false).isEmpty();
    String how = (counting ? "many" : "much") + (goods ? "Named" : "");
    List<Choice<Property>> ways =
        new ArrayList<>(
            Choice.only(
                Property.countOf(things),
                how + (mass ? ":rowsOfMass" : ":rows"),
                counting ? 0 : goods || mass ? 3.5 : 0.7));
    for (Choice<Column> column : measures(things.table(), false)) {
      ways.add(
          Choice.of(
              new Property(things, Measure.of(column.value()), Aggregate.SUM),
              how + ":" + column.notes().get(0),
              column.cost()
                  + (goods && column.notes().get(0).startsWith("amount")
                      ? 0
                      : !counting ? 0.5 : column.notes().get(0).startsWith("money") ? 5 : 2.5)));
    }
    return ways;
  }

  /** The columns that tell how much a row stands for; with {@code any}, or how large it is. */
  List<Choice<Column>> measures(Table table, boolean any) {
    List<Choice<Column>> measures = new ArrayList<>();
    List<Column> quantities = schema.quantities(table);
    for (Column column : quantities) {
      String kind =
          schema.isNamed(column, "money")
              ? "money"
              : schema.isNamed(column, "amount")
                  ? "amount"
                  : quantities.size() == 1 ? "only" : "other";
      boolean summed =
          kind.equals("money")
              || kind.equals("amount")
              || (kind.equals("only") && schema.holdsEvents(table));
      if (summed || any || schema.holdsEvents(table)) {
        boolean second = any && yieldsToMoney(column);
        measures.add(
            Choice.of(
                column,
                (second ? "second" : kind) + (schema.holdsEvents(table) ? "OfEvent" : ""),
                second ? 2.5 : summed ? 0.3 : kind.equals("only") ? 1.5 : 3));
      }
    }
    return measures;
  }

  /** The size of an invoice is its sum, and not its number of items. */
  boolean yieldsToMoney(Column column) {
    return schema.isNamed(column, "amount")
        && !schema.isNamed(column, "money")
        && schema.holdsEvents(column.table())
        && schema.quantities(column.table()).stream()
            .anyMatch(other -> schema.isNamed(other, "money"));
  }

  private List<Choice<Meaning>> aggregated(Meaning host, Aggregate function) {
    boolean averaging = function == Aggregate.MEAN;
    if (host.core() instanceof Things things) {
      List<Choice<Meaning>> ways =
          new ArrayList<>(
              Choice.under(
                  "ofMeasure",
                  2,
                  Choice.map(
                      measures(things.table(), true),
                      column -> host.with(new Property(things, Measure.of(column), function)))));
      if (averaging) {
        ways.add(
            Choice.of(host.with(Property.countOf(things)).plus(Mark.AVERAGED), "meanCount", 2));
      }
      return ways;
    }
    Property property = (Property) Objects.requireNonNull(host.core());
    Column column = host.column();
    Aggregate present = property.aggregate();
    if (present == function || (present == Aggregate.COUNT && function == Aggregate.SUM)) {
      return Choice.only(host, "again:total", 0);
    }
    List<Choice<Meaning>> ways = new ArrayList<>();
    if (averaging && (present == Aggregate.COUNT || present == Aggregate.SUM)) {
      ways.add(Choice.of(host.plus(Mark.AVERAGED), "meanOfTotals", 0.5));
    }
    boolean extreme = function == Aggregate.MAXIMUM || function == Aggregate.MINIMUM;
    boolean identifier =
        column != null
            && (schema.joinsBy(column)
                || !schema.isQuantity(column)
                || String.join(" ", Names.pieces(column.name())).matches("(.* )?(id|nro)"));
    if (column != null
        && (extreme
            ? column.isOrdered()
            : (column.kind() == Column.Kind.NUMBER && !identifier)
                || (function != Aggregate.SUM && column.kind() == Column.Kind.YEAR))) {
      Property total = new Property(property.owner(), property.measure(), function);
      if (present == null) {
        ways.add(Choice.of(host.with(total).minus(Mark.VAGUE), "total", 0));
      } else if (host.others().stream().noneMatch(other -> total.equals(other.core()))) {
        ways.add(
            Choice.of(
                host.withOthers(Schema.joined(host.others(), List.of(Meaning.of(total)))),
                "furtherTotal",
                0.5));
      }
    }
    return ways;
  }

  List<Choice<Meaning>> extreme(Extreme extreme, Meaning host) {
    if (host.core() == null || host.extreme() != null) {
      return List.of();
    }
    Column column = host.column();
    if (extreme.ofAmount()) {
      return Choice.map(quantified(host, false), phrase -> ordered(phrase.withExtreme(extreme)));
    }
    boolean ordered = column == null ? host.aggregate() != null : column.isOrdered();
    return ordered ? Choice.plain(ordered(host.withExtreme(extreme))) : List.of();
  }

  /** Ranks things or values by how many rows refer to them. */
  private List<Choice<Meaning>> commonest(Extreme extreme, Meaning host) {
    if (host.core() == null || host.tests() || host.aggregate() != null) {
      return List.of();
    }
    Things things = host.core() instanceof Property property ? property.values() : host.rows();
    List<Choice<Meaning>> ways = new ArrayList<>();
    for (Step step : things.rank() == null ? schema.stepsFrom(things.table()) : List.<Step>of()) {
      Step role = things.role();
      if (step.toMany() && (role == null || role.equals(step.reversed()))) {
        Measure count =
            new Measure(Measure.along(List.of(step), Condition.TRUE), null, Aggregate.COUNT);
        Things ranked =
            things.withoutRole().together(Things.all(things.table()).rankedBy(extreme.by(count)));
        boolean mass = schema.isMass(step.to().table());
        ways.add(
            Choice.of(host.with(ranked), mass ? "commonestInMass" : "commonest", mass ? 4.5 : 0));
      }
    }
    return ways;
  }
}
