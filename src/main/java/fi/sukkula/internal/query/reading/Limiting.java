package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.logic.Property;
import fi.sukkula.internal.query.logic.Rank;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.reading.Limit.Comparison;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.words.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Applies a comparison or a literal to the phrase that it belongs with. */
record Limiting(Schema schema, Marking marking) {
  private static final int LARGEST_COUNT = 1_000;

  List<Choice<Meaning>> comparison(Limit open, Meaning host) {
    Comparison comparison = open.comparison();
    List<Choice<Meaning>> hosts = Choice.plain(host);
    Column column = host.column();
    if (host.core() instanceof Things
        || (column != null
            && column.kind() == Column.Kind.TEXT
            && !comparison.isOfText()
            && comparison != Comparison.SAME)) {
      hosts = comparison.isOfText() ? ofLabel(host) : marking.quantified(host, true);
    }
    if (comparison == Comparison.SAME
        && host.core() instanceof Things things
        && schema.layout(things.table()).key() != null) {
      // "Samaa autoa kuin".
      hosts =
          Schema.joined(
              hosts,
              Choice.only(
                  host.with(
                      Property.of(Objects.requireNonNull(schema.layout(things.table()).key()))
                          .with(things)),
                  "sameThing",
                  -1));
    }
    List<Choice<Meaning>> ways =
        new ArrayList<>(
            Choice.then(
                hosts, phrase -> Choice.map(phrase.limits().plus(open, false), phrase::with)));
    if (host.has(Mark.UNIT) && host.limits().isEmpty()) {
      Limit one =
          new Limit(comparison, new Limit.Given(new Sense.Interval(host.factor(), host.factor())));
      ways.addAll(
          Choice.under("oneUnit", 1.5, Choice.map(host.limits().plus(one, false), host::with)));
    }
    return ways;
  }

  private List<Choice<Meaning>> ofLabel(Meaning host) {
    Column label = schema.layout(host.rows().table()).label();
    return label == null || !(host.core() instanceof Things things)
        ? List.of()
        : Choice.only(host.with(Property.of(label).with(things)), "ofLabel", 1);
  }

  List<Choice<Meaning>> literal(Meaning word, Meaning host) {
    Limit limit = word.limits().last();
    Sense literal = limit.literal();
    String type =
        literal == null
            ? "average"
            : literal.getClass().getSimpleName()
                + (Dates.areYears(literal) ? "Y" : "")
                + (limit.comparison() == Comparison.UNSAID ? "" : "C");
    List<Choice<Meaning>> ways = new ArrayList<>();
    if (limit.comparison() == Comparison.UNSAID && !word.has(Mark.OR) && literal != null) {
      ways.addAll(Choice.under("place:" + type, 0, placed(literal, host)));
    }
    Column column = host.column();
    if (host.core() instanceof Things things) {
      ways.addAll(
          Choice.under(
              "identifier:" + type, 1.5, identified(limit, word.has(Mark.OR), things, host)));
      ways.addAll(
          Choice.under(
              "label:" + type,
              0.5,
              literal instanceof Sense.Text
                  ? Choice.then(ofLabel(host), phrase -> limited(word, phrase))
                  : List.of()));
    } else {
      ways.addAll(Choice.under("limit:" + type, 0, limited(word, host)));
    }
    boolean countable =
        host.core() instanceof Things || (column != null && column.kind() == Column.Kind.TEXT);
    if (countable && (literal == null || literal instanceof Sense.Interval)) {
      boolean year =
          literal != null && Dates.areYears(literal) && limit.comparison() == Comparison.UNSAID;
      ways.addAll(
          Choice.under(
              "counted:" + type,
              year ? 4 : 0.5,
              Choice.then(marking.quantified(host, true), phrase -> limited(word, phrase))));
    }
    return ways;
  }

  /** The kolme of "kolme vanhinta", and the toiseksi of "toiseksi vanhin". */
  private static List<Choice<Meaning>> placed(Sense literal, Meaning host) {
    int nth = literal instanceof Sense.Ordinal ordinal ? ordinal.place() : 1;
    int count =
        literal instanceof Sense.Interval number
                && number.isPoint()
                && number.low().scale() <= 0
                && number.low().compareTo(BigDecimal.valueOf(LARGEST_COUNT)) <= 0
            ? number.low().intValue()
            : 1;
    Extreme extreme = host.extreme();
    Rank rank = host.rows().rank();
    if (nth + count <= 2 || count < 1) {
      return List.of();
    } else if (extreme != null && extreme.nth() + extreme.count() == 2) {
      return Choice.plain(
          host.withExtreme(new Extreme(extreme.high(), extreme.ofAmount(), nth, count)));
    }
    return rank == null || rank.nth() + rank.count() > 2
        ? List.of()
        : Choice.plain(
            host.withRows(
                host.rows().rankedBy(new Rank(rank.measure(), rank.high(), nth, count, null))));
  }

  /** The 305 of "huone 305". */
  private List<Choice<Meaning>> identified(
      Limit limit, boolean alternative, Things things, Meaning host) {
    Column number = schema.layout(things.table()).number();
    Sense literal = limit.literal();
    Condition test =
        number == null
                || !(literal instanceof Sense.Interval)
                || limit.comparison() != Comparison.UNSAID
            ? null
            : Comparisons.ofLiteral(Measure.of(number), limit.comparison(), literal);
    if (test == null || (alternative && things.isAll())) {
      return List.of();
    }
    Condition where =
        Conditions.exclude(things.where(), test)
            ? Conditions.or(things.where(), test)
            : Conditions.and(things.where(), test);
    return Choice.plain(
        host.with(new Things(things.table(), where, things.rank(), things.role(), number)));
  }

  private List<Choice<Meaning>> limited(Meaning word, Meaning host) {
    Limit limit = word.limits().last();
    Sense literal = limit.literal();
    Column column = host.column();
    if (literal instanceof Sense.Ordinal floor
        && column != null
        && column.kind() == Column.Kind.NUMBER
        && host.aggregate() == null) {
      BigDecimal place = BigDecimal.valueOf(floor.place());
      return Choice.under(
          "ordinalValue",
          2,
          limited(
              word.with(
                  word.limits()
                      .withLast(
                          new Limit(
                              limit.comparison(),
                              new Limit.Given(new Sense.Interval(place, place))))),
              host));
    } else if (literal instanceof Sense.Interval numbers) {
      limit =
          new Limit(
              limit.comparison(),
              new Limit.Given(
                  new Sense.Interval(
                      numbers.low().multiply(host.factor()),
                      numbers.high().multiply(host.factor()))));
    }
    boolean time = column != null && column.stored().isTime();
    boolean text = column != null && column.kind() == Column.Kind.TEXT;
    boolean fits =
        literal == null
            ? !text
            : literal instanceof Sense.Text
                ? text
                : literal instanceof Sense.Interval
                    ? (time
                        ? Dates.areYears(literal)
                        : column == null || !text || schema.isNamed(column, "key"))
                    : time;
    if (!fits) {
      return List.of();
    }
    List<Choice<Limits>> ways = new ArrayList<>(host.limits().plus(limit, word.has(Mark.OR)));
    if (literal instanceof Sense.Text
        && limit.comparison() == Comparison.UNSAID
        && !host.limits().isOpen()) {
      ways.addAll(
          Choice.under(
              "within",
              0,
              host.limits()
                  .plus(new Limit(Comparison.CONTAINS, limit.operand()), word.has(Mark.OR))));
    }
    boolean unusual =
        column != null
            && host.aggregate() == null
            && limit.literal() instanceof Sense.Interval numbers
            && !schema.isUsual(column, numbers.low());
    return Choice.map(unusual ? Choice.under("unusual", 1.5, ways) : ways, host::with);
  }
}
