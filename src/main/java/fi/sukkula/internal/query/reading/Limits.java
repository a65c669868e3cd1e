package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.reading.Limit.Comparison;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.words.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that one value must meet. */
record Limits(List<Limit> all, Junction junction) {
  /** The note of "2 tai enemmän". */
  static final String INCLUSIVE = "inclusive";

  static final Limits NONE = new Limits(List.of(), Junction.SAME_ROW);

  private static final List<BigDecimal> MULTIPLIERS =
      Stream.of(100, 1_000, 1_000_000, 1_000_000_000).map(BigDecimal::new).toList();

  enum Junction {
    SAME_ROW,
    /** Each of a row of its own. */
    BOTH,
    EITHER
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  /** Whether the last one still lacks what it compares with. */
  boolean isOpen() {
    return !isEmpty() && last().operand() == null;
  }

  Limit last() {
    return all.get(all.size() - 1);
  }

  Limits withLast(Limit other) {
    return new Limits(Schema.joined(all.subList(0, all.size() - 1), List.of(other)), junction);
  }

  /**
   * The ways to take in one more.
   *
   * @param alternative whether tai or vai goes with it
   */
  List<Choice<Limits>> plus(Limit added, boolean alternative) {
    if (isEmpty()) {
      return alternative ? inclusive(added) : Choice.plain(new Limits(List.of(added), junction));
    }
    Limit last = last();
    boolean halves = (last.operand() == null) != (added.operand() == null);
    if (halves && !alternative) {
      Limit open = last.operand() == null ? last : added;
      Limit full = last.operand() == null ? added : last;
      return full.comparison() == Comparison.UNSAID || full.comparison() == open.comparison()
          ? Choice.plain(withLast(new Limit(open.comparison(), full.operand())))
          : List.of();
    } else if (last.operand() == null || added.operand() == null) {
      return List.of();
    }
    List<Choice<Limits>> ways =
        new ArrayList<>(alternative ? List.of() : Choice.map(merged(last, added), this::withLast));
    boolean points =
        last.comparison() == Comparison.UNSAID && added.comparison() == Comparison.UNSAID;
    for (Junction other : Junction.values()) {
      boolean fits = alternative ? other == Junction.EITHER : other != Junction.SAME_ROW || !points;
      if (fits && (all.size() == 1 || other == junction)) {
        double cost = alternative || other == Junction.SAME_ROW ? 0 : points ? 1 : 2;
        ways.add(
            Choice.of(
                new Limits(Schema.joined(all, List.of(added)), other),
                "limits:" + other + points,
                cost));
      }
    }
    return ways;
  }

  /** "2 tai enemmän". */
  private static List<Choice<Limits>> inclusive(Limit limit) {
    boolean greater = limit.comparison() == Comparison.GREATER;
    return greater || limit.comparison() == Comparison.LESS
        ? Choice.under(
            INCLUSIVE,
            0,
            NONE.plus(
                new Limit(greater ? Comparison.AT_LEAST : Comparison.AT_MOST, limit.operand()),
                false))
        : List.of();
  }

  /** Two words as one number, date or range. */
  private static List<Choice<Limit>> merged(Limit first, Limit second) {
    Comparison comparison =
        first.comparison() == Comparison.UNSAID ? second.comparison() : first.comparison();
    Sense one = first.literal();
    Sense other = second.literal();
    if (one == null
        || other == null
        || (second.comparison() != Comparison.UNSAID && second.comparison() != comparison)) {
      return List.of();
    }
    List<Choice<Limit>> ways = new ArrayList<>();
    for (Sense date : Schema.joined(Dates.joined(one, other), Dates.joined(other, one))) {
      ways.add(Choice.of(new Limit(comparison, new Limit.Given(date)), "limits:date", -0.5));
    }
    if (one instanceof Sense.Interval a
        && other instanceof Sense.Interval b
        && b.isPoint()
        && MULTIPLIERS.contains(b.low())
        && a.high().compareTo(b.low()) < 0) {
      Sense product = new Sense.Interval(a.low().multiply(b.low()), a.high().multiply(b.low()));
      ways.add(Choice.of(new Limit(comparison, new Limit.Given(product)), "limits:product", 0.5));
    }
    Sense range = range(one, other);
    if (range != null && (comparison == Comparison.UNSAID || comparison == Comparison.BETWEEN)) {
      ways.add(
          Choice.of(
              Limit.of(range),
              "limits:range" + comparison,
              comparison == Comparison.BETWEEN ? 0 : 1.5));
    }
    return ways;
  }

  private static @Nullable Sense range(Sense from, Sense to) {
    if (from instanceof Sense.Interval a && to instanceof Sense.Interval b) {
      return a.high().compareTo(b.low()) < 0 ? new Sense.Interval(a.low(), b.high()) : null;
    } else if (from instanceof Sense.Period a && to instanceof Sense.Period b) {
      return a.last().isBefore(b.first()) ? new Sense.Period(a.first(), b.last()) : null;
    } else if (from instanceof Sense.Months a && to instanceof Sense.Months b) {
      return a.last() < b.first() && a.day() + b.day() == 0
          ? new Sense.Months(a.first(), b.last(), 0)
          : null;
    }
    return null;
  }
}
