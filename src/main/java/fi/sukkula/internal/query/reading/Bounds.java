package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Condition.Operator;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.words.Sense;
import fi.sukkula.internal.query.words.Sense.Interval;
import fi.sukkula.internal.query.words.Sense.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a phrase of numbers or dates allows: "yli 100 euroa", "vuosien 1900 ja 1950 välillä".
 *
 * @param any whether one of the limits is enough
 * @param units the columns that its unit suits, if it has one, and what it is worth in each
 * @param temporal whether its words say that it is a time
 */
record Bounds(
    List<Limit> limits, boolean any, @Nullable Map<Column, BigDecimal> units, boolean temporal) {
  private static final BigDecimal FIRST_YEAR = BigDecimal.valueOf(1000);
  private static final BigDecimal LAST_YEAR = BigDecimal.valueOf(9998);

  /** A relation to an interval, a period or a month of any year. */
  record Limit(Operator operator, Sense point) {}

  /** Reads phrases that hold nothing but numbers, units and words such as yli; otherwise null. */
  static @Nullable Bounds of(List<Node> phrases) {
    return new BoundsReader(
            phrases.stream()
                .flatMap(phrase -> phrase.all().stream())
                .sorted(Comparator.comparingInt(Node::id))
                .toList())
        .read();
  }

  static Bounds exactly(int number) {
    Interval point = new Interval(BigDecimal.valueOf(number), BigDecimal.valueOf(number));
    return new Bounds(List.of(new Limit(Operator.EQUAL, point)), true, null, false);
  }

  /** The number, if this is just a small whole one; otherwise 0. */
  int count() {
    return isPoint()
            && units == null
            && limits.get(0).point() instanceof Interval number
            && number.isPoint()
            && number.low().toPlainString().matches("\\d{1,6}")
        ? number.low().intValue()
        : 0;
  }

  boolean isPoint() {
    return limits.size() == 1 && limits.get(0).operator() == Operator.EQUAL;
  }

  Bounds with(Operator operator) {
    return new Bounds(List.of(new Limit(operator, limits.get(0).point())), false, units, temporal);
  }

  boolean mayBeTime() {
    return limits.stream()
        .allMatch(
            limit ->
                !(limit.point() instanceof Interval years)
                    || (isYear(years.low()) && isYear(years.high())));
  }

  private static boolean isYear(BigDecimal number) {
    return number.scale() <= 0
        && number.compareTo(FIRST_YEAR) >= 0
        && number.compareTo(LAST_YEAR) <= 0;
  }

  /** That a measure is within these bounds; null if it is of another kind. */
  @Nullable Condition on(Measure measure) {
    Column column = measure.column();
    boolean time = column != null && column.isTime();
    boolean numbers = limits.stream().allMatch(limit -> limit.point() instanceof Interval);
    boolean fits;
    if (time) {
      fits =
          mayBeTime()
              && (temporal || units == null)
              && (numbers
                  || (column != null
                      && column.kind() == Column.Kind.DATE
                      && measure.aggregate() == null));
    } else {
      fits =
          numbers
              && !(temporal && (units == null || mayBeTime()))
              && (column == null || column.isOrdered())
              && (units == null || units.containsKey(column));
    }
    return fits ? Conditions.on(measure, this::tests) : null;
  }

  private Condition tests(Measure measure) {
    List<Condition> tests =
        limits.stream().map(limit -> test(measure, converted(limit, measure))).toList();
    return any
        ? tests.stream().reduce(Conditions::or).orElseThrow()
        : tests.stream().reduce(Conditions::and).orElseThrow();
  }

  private Limit converted(Limit limit, Measure measure) {
    BigDecimal factor = units == null ? null : units.get(measure.column());
    return factor != null && limit.point() instanceof Interval number
        ? new Limit(
            limit.operator(),
            new Interval(number.low().multiply(factor), number.high().multiply(factor)))
        : limit;
  }

  private static Condition test(Measure measure, Limit limit) {
    Column column = measure.column();
    if (limit.point() instanceof Period period) {
      return ofDays(measure, limit.operator(), period.first(), period.last().plusDays(1));
    } else if (limit.point() instanceof Sense.Month month) {
      return compare(
          Measure.of(Objects.requireNonNull(column).month()), limit.operator(), month.number());
    }
    Interval interval = (Interval) limit.point();
    if (column != null && column.kind() == Column.Kind.DATE) {
      return ofDays(
          measure,
          limit.operator(),
          LocalDate.of(interval.low().intValue(), 1, 1),
          LocalDate.of(interval.high().intValue() + 1, 1, 1));
    }
    return switch (limit.operator()) {
      case LESS, AT_LEAST -> compare(measure, limit.operator(), interval.low());
      case GREATER, AT_MOST -> compare(measure, limit.operator(), interval.high());
      case EQUAL ->
          interval.isPoint()
              ? compare(measure, Operator.EQUAL, interval.low())
              : Conditions.and(
                  compare(measure, Operator.AT_LEAST, interval.low()),
                  compare(measure, Operator.AT_MOST, interval.high()));
    };
  }

  /** The end is the day after, so that a time of day on the last day is within. */
  private static Condition ofDays(
      Measure measure, Operator operator, LocalDate start, LocalDate end) {
    return switch (operator) {
      case LESS, AT_LEAST -> compare(measure, operator, start);
      case GREATER -> compare(measure, Operator.AT_LEAST, end);
      case AT_MOST -> compare(measure, Operator.LESS, end);
      case EQUAL ->
          Conditions.and(
              compare(measure, Operator.AT_LEAST, start), compare(measure, Operator.LESS, end));
    };
  }

  private static Condition compare(Measure measure, Operator operator, Object value) {
    return new Condition.Compare(measure, operator, new Condition.Literal(value));
  }
}
