package fi.sukkula.internal.query.words;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates, ranges and decades that are written as one word. */
final class Figures {
  private static final String NUMBER = "(-?\\d{1,15}(?:[,.]\\d+)?)";
  private static final Pattern DATE = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})\\.?");
  private static final Pattern DATES =
      Pattern.compile("(\\d\\d?)\\.(?:(\\d\\d?)\\.(\\d{4})?)?[-–—]" + DATE.pattern());
  private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "(?:[-–—]" + NUMBER + ")?(?:-(\\p{L}+))?");
  private static final int DECADE = 10;
  private static final int CENTURY = 100;

  private Figures() {}

  /** The senses of a lemma with digits. */
  static List<Sense> senses(String written) {
    String lemma = written.replaceAll("(?<=\\d)\\h(?=\\d)", "");
    Matcher date = DATE.matcher(lemma);
    Matcher dates = DATES.matcher(lemma);
    Matcher iso = ISO_DATE.matcher(lemma);
    Matcher range = RANGE.matcher(lemma);
    if (date.matches()) {
      return day(date.group(3), date.group(2), date.group(1));
    } else if (dates.matches()) {
      return days(dates);
    } else if (iso.matches()) {
      return day(iso.group(1), iso.group(2), iso.group(3));
    } else if (lemma.matches("\\d{1,3}\\.")) {
      return List.of(new Sense.Ordinal(Integer.parseInt(lemma.substring(0, lemma.length() - 1))));
    } else if (!range.matches()) {
      return List.of();
    }
    BigDecimal low = number(range.group(1));
    BigDecimal high = range.group(2) == null ? low : number(range.group(2));
    if (low.compareTo(high) > 0) {
      return List.of();
    } else if (range.group(3) == null) {
      return List.of(new Sense.Interval(low, high));
    } else if (range.group(3).equals("luku")) {
      int years = high.intValue() % CENTURY == 0 && range.group(2) == null ? CENTURY : DECADE;
      boolean whole = lemma.matches("\\d{3}0\\D.*") && high.intValue() % DECADE == 0;
      return whole
          ? List.of(new Sense.Interval(low, high.add(BigDecimal.valueOf(years - 1))))
          : List.of();
    }
    return List.of();
  }

  /** The first day may leave out what it shares with the last: 1.–15.3.2024. */
  private static List<Sense> days(Matcher dates) {
    return period(
        date(
            Objects.requireNonNullElse(dates.group(3), dates.group(6)),
            Objects.requireNonNullElse(dates.group(2), dates.group(5)),
            dates.group(1)),
        date(dates.group(6), dates.group(5), dates.group(4)));
  }

  private static BigDecimal number(String digits) {
    return new BigDecimal(digits.replace(',', '.'));
  }

  private static List<Sense> day(String year, String month, String day) {
    LocalDate date = date(year, month, day);
    return period(date, date);
  }

  private static List<Sense> period(@Nullable LocalDate first, @Nullable LocalDate last) {
    return first == null || last == null || first.isAfter(last)
        ? List.of()
        : List.of(new Sense.Period(first, last));
  }

  private static @Nullable LocalDate date(String year, String month, String day) {
    try {
      return LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }
}
