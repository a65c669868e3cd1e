package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Condition.Operator;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Measure;
import fi.sukkula.internal.query.reading.Limit.Comparison;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.words.Sense;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts dates together from their words, and tests a column of times. */
final class Dates {
  private static final int FIRST_YEAR = 100;
  private static final int LAST_YEAR = 2999;

  private Dates() {}

  static boolean areYears(Sense literal) {
    return literal instanceof Sense.Interval years && isYear(years.low()) && isYear(years.high());
  }

  private static boolean isYear(BigDecimal number) {
    return number.scale() <= 0
        && number.compareTo(BigDecimal.valueOf(FIRST_YEAR)) >= 0
        && number.compareTo(BigDecimal.valueOf(LAST_YEAR)) <= 0;
  }

  /** A month with its day or its year; nothing if they make no date. */
  static List<Sense> joined(Sense month, Sense other) {
    if (!(month instanceof Sense.Months months)) {
      return List.of();
    } else if (other instanceof Sense.Ordinal day
        && months.day() == 0
        && months.first() == months.last()) {
      return List.of(new Sense.Months(months.first(), months.last(), day.place()));
    } else if (other instanceof Sense.Period period
        && asYears(period) instanceof Sense.Interval years) {
      return joined(month, years);
    }
    return other instanceof Sense.Interval year && year.isPoint() && areYears(year)
        ? inYear(months, year)
        : List.of();
  }

  private static List<Sense> inYear(Sense.Months months, Sense.Interval year) {
    YearMonth first = YearMonth.of(year.low().intValue(), months.first());
    if (months.day() == 0) {
      return List.of(
          new Sense.Period(first.atDay(1), first.withMonth(months.last()).atEndOfMonth()));
    }
    return first.isValidDay(months.day())
        ? List.of(new Sense.Period(first.atDay(months.day()), first.atDay(months.day())))
        : List.of();
  }

  /** Null if the column cannot be compared with this. */
  static @Nullable Condition test(Column column, Comparison comparison, Sense literal) {
    Column date = column.stored();
    Sense time = literal instanceof Sense.Period period ? asYears(period) : literal;
    if (time instanceof Sense.Interval years) {
      return areYears(years)
          ? Comparisons.ofNumbers(Measure.of(date.year()), comparison, years)
          : null;
    } else if (date.kind() != Column.Kind.DATE) {
      return null;
    } else if (time instanceof Sense.Months months && months.day() == 0) {
      return Comparisons.ofNumbers(
          Measure.of(date.month()),
          comparison,
          new Sense.Interval(
              BigDecimal.valueOf(months.first()), BigDecimal.valueOf(months.last())));
    }
    return time instanceof Sense.Period days ? within(Measure.of(date), comparison, days) : null;
  }

  private static Sense asYears(Sense.Period period) {
    boolean whole =
        period.first().getDayOfYear() == 1 && period.last().plusDays(1).getDayOfYear() == 1;
    return whole
        ? new Sense.Interval(
            BigDecimal.valueOf(period.first().getYear()),
            BigDecimal.valueOf(period.last().getYear()))
        : period;
  }

  /** A day ends where the next begins, since a value may have a time of day. */
  private static @Nullable Condition within(
      Measure date, Comparison comparison, Sense.Period days) {
    Condition.Literal start = new Condition.Literal(days.first());
    Condition.Literal end = new Condition.Literal(days.last().plusDays(1));
    Condition from = new Condition.Compare(date, Operator.AT_LEAST, start);
    Condition until = new Condition.Compare(date, Operator.LESS, end);
    return switch (comparison) {
      case UNSAID -> Conditions.and(from, until);
      case BETWEEN -> days.first().equals(days.last()) ? null : Conditions.and(from, until);
      case AT_LEAST -> from;
      case AT_MOST -> until;
      case LESS -> new Condition.Compare(date, Operator.LESS, start);
      case GREATER -> new Condition.Compare(date, Operator.AT_LEAST, end);
      default -> null;
    };
  }
}
