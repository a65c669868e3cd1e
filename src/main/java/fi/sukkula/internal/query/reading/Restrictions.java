package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Aggregate;
import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Uses a phrase to restrict some rows. What was stored with the phrase takes effect here. */
record Restrictions(Schema schema, Links links) {
  /** The note of a condition that only says that a row refers to some other. */
  static final String VACUOUS = "vacuous";

  /** What the phrase may say of the rows of a table: a condition, a rank or both. */
  List<Choice<Things>> on(Table table, Meaning phrase) {
    List<Choice<Things>> said =
        Choice.then(
            links.routes(table, phrase.rows()),
            route ->
                phrase.core() instanceof Property property
                    ? ofProperty(table, route, property, phrase)
                    : ofThings(table, route, phrase));
    return phrase.has(Mark.NOT)
        ? Choice.then(
            said,
            things ->
                things.isAll()
                    ? List.of()
                    : Choice.plain(Things.meeting(table, Conditions.not(things.ranked()))))
        : said;
  }

  private List<Choice<Things>> ofThings(Table table, List<Step> route, Meaning phrase) {
    Things things = phrase.rows();
    if (route.isEmpty()) {
      return phrase.has(Mark.ALL) && !things.isAll()
          ? List.of()
          : Choice.only(things, itself(things), 0);
    } else if (!phrase.has(Mark.ALL)) {
      Things linked =
          Things.meeting(
              table,
              Conditions.along(route, things.rank() == null ? things.where() : things.closed()));
      boolean vacuous =
          things.isAll()
              && route.stream().noneMatch(Step::toMany)
              && !phrase.has(Mark.NOT)
              && !phrase.has(Mark.VERBAL);
      return vacuous ? Choice.only(linked, VACUOUS, 2.5) : Choice.plain(linked);
    }
    Measure linked = new Measure(Measure.along(route, things.ranked()), null, Aggregate.COUNT);
    Condition.Operand all =
        new Condition.OtherRows(
            things.table(), things.ranked(), Property.countOf(things).measure(), Aggregate.COUNT);
    return linked.fansOut() && !route.get(route.size() - 1).toMany()
        ? Choice.only(
            Things.meeting(table, new Condition.Compare(linked, Condition.Operator.EQUAL, all)),
            "forAll",
            0)
        : List.of();
  }

  private String itself(Things things) {
    Column named = things.named();
    return named == null
        ? "itself"
        : named.equals(schema.layout(things.table()).label()) ? "itself:name" : "itself:value";
  }

  private List<Choice<Things>> ofProperty(
      Table table, List<Step> route, Property property, Meaning phrase) {
    if (!property.measure().hops().isEmpty() || phrase.has(Mark.AVERAGED) || phrase.has(Mark.ALL)) {
      return List.of();
    }
    Things owner = property.owner();
    Things base = route.isEmpty() ? owner : Things.all(table);
    Measure measure = property.measure().after(Measure.along(route, owner.ranked()));
    if (!phrase.tests()) {
      return present(base, measure, phrase);
    } else if (base.rank() != null && phrase.extreme() != null) {
      return List.of();
    }
    List<Choice<Things>> ways =
        Choice.then(
            aggregates(measure, property.aggregate(), phrase.extreme()),
            whole -> tested(base, whole, phrase));
    return phrase.has(Mark.ADJECTIVAL) && !route.isEmpty()
        ? Choice.under("ofAnother", 3, ways)
        : ways;
  }

  /** "Joilla on sauna", "jotka on palautettu". */
  private List<Choice<Things>> present(Things base, Measure measure, Meaning phrase) {
    Column column = measure.column();
    if (column == null
        || phrase.aggregate() != null
        || phrase.has(Mark.VAGUE)
        || phrase.has(Mark.UNIT)) {
      return List.of();
    }
    boolean natural = schema.isTruth(column) || phrase.has(Mark.NOT);
    String kind = schema.isTruth(column) ? "truth" : column.isTime() ? "time" : "other";
    Things having = base.and(Conditions.through(measure.hops(), new Condition.Present(column)));
    return Choice.only(
        having,
        "present:" + kind + phrase.has(Mark.NOT) + phrase.has(Mark.VERBAL),
        natural ? 0 : phrase.has(Mark.VERBAL) && column.isTime() ? 1 : 4);
  }

  /** How many linked rows make one value. */
  private List<Choice<Measure>> aggregates(
      Measure measure, @Nullable Aggregate said, @Nullable Extreme extreme) {
    Column column = measure.column();
    if (said != null || column == null) {
      return measure.fansOut() ? Choice.plain(measure.with(said)) : List.of();
    } else if (!measure.fansOut()) {
      return Choice.plain(measure);
    }
    String use = extreme == null ? "Tested" : extreme.ofAmount() ? "Most" : "Extreme";
    String of = schema.holdsEvents(column.table()) ? "Events" : "Things";
    boolean summing = extreme != null && extreme.ofAmount();
    Measure one = extreme == null ? measure : measure.with(Aggregate.extreme(extreme.high()));
    List<Choice<Measure>> ways =
        new ArrayList<>(Choice.only(one, "one" + use + of, summing ? 1.5 : 0));
    if (column.kind() == Column.Kind.NUMBER) {
      ways.add(Choice.of(measure.with(Aggregate.SUM), "sum" + use + of, summing ? 0 : 1.5));
    }
    return ways;
  }

  private List<Choice<Things>> tested(Things base, Measure measure, Meaning phrase) {
    Extreme extreme = phrase.extreme();
    Things ranked = extreme == null ? base : base.rankedBy(extreme.by(measure));
    return phrase.limits().isEmpty()
        ? Choice.plain(ranked)
        : Choice.map(
            new Comparisons(links).of(base.table(), measure, phrase.limits()), ranked::and);
  }

  /** The ways in which something further may be said of things. */
  static List<Choice<Things>> combined(Things things, Things said, boolean alternative) {
    Things first =
        things.rank() != null && said.rank() != null
            ? things.rankedBy(null).with(things.ranked())
            : things;
    if (alternative) {
      return said.rank() != null || said.isAll()
          ? List.of()
          : withLast(things, said.where(), Conditions::or, "or", 0);
    } else if (things.isAll() || said.isAll()) {
      return Choice.plain(things.together(said));
    }
    Things together = first.together(said);
    if (Conditions.exclude(first.where(), said.where())) {
      return said.rank() != null
          ? List.of()
          : Schema.joined(
              withLast(things, said.where(), Conditions::or, "and:either", 0.5),
              both(things, said, "and:both", 0.7));
    }
    boolean clash =
        Conditions.isImpossible(together.where())
            && !Conditions.isImpossible(first.where())
            && !Conditions.isImpossible(said.where());
    List<Choice<Things>> ways =
        new ArrayList<>(
            clash
                ? List.of()
                : Choice.only(
                    together,
                    first.equals(things) ? "together" : "twoRanks",
                    first.equals(things) ? 0 : 2));
    Things apart =
        first.and(said.where()).rankedBy(first.rank() == null ? said.rank() : first.rank());
    if (!apart.equals(together)) {
      ways.add(Choice.of(apart, "apart" + clash, clash ? 0.5 : 2));
    }
    if (clash && said.rank() == null) {
      ways.addAll(withLast(things, said.where(), Conditions::or, "and:eitherLinked", 1.5));
    }
    if (things.rank() != null && said.rank() == null) {
      ways.add(
          Choice.of(
              things.rankedBy(null).with(Conditions.and(things.ranked(), said.where())),
              "afterRank",
              2.5));
    }
    ways.addAll(said.rank() == null ? insideNegation(things, said.where()) : List.of());
    return ways;
  }

  private static List<Choice<Things>> both(Things things, Things said, String note, double cost) {
    return withLast(
        things,
        said.where(),
        (one, other) -> new Condition.Coordination(List.of(one, other), false),
        note,
        cost);
  }

  /** Coordinates the condition with the part that it rivals, or else with the last one. */
  private static List<Choice<Things>> withLast(
      Things things, Condition added, BinaryOperator<Condition> joint, String note, double cost) {
    List<Condition> parts = new ArrayList<>(Conditions.parts(things.where()));
    if (parts.isEmpty()) {
      return List.of();
    }
    int rival = parts.size() - 1;
    for (int i = 0; i < parts.size(); i++) {
      rival = Conditions.exclude(parts.get(i), added) ? i : rival;
    }
    Condition first = parts.get(rival);
    // "Ei Suomesta tai Ruotsista" is from neither.
    boolean wide = first instanceof Condition.Not not && Conditions.exclude(not.condition(), added);
    parts.set(
        rival,
        wide
            ? Conditions.not(joint.apply(Conditions.not(first), added))
            : joint.apply(first, added));
    return Choice.only(things.with(Conditions.all(parts)), note, cost);
  }

  /** "Joilla ei ollut konserttia vuonna 2014". */
  private static List<Choice<Things>> insideNegation(Things things, Condition added) {
    List<Condition> parts = new ArrayList<>(Conditions.parts(things.where()));
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Condition.Not not
          && not.condition() instanceof Condition.Related denied
          && added instanceof Condition.Related related
          && related.step().equals(denied.step())
          && denied.step().toMany()) {
        parts.set(i, Conditions.not(Conditions.together(denied, added)));
        return Choice.only(things.with(Conditions.all(parts)), "insideNot", 0);
      }
    }
    return List.of();
  }
}
