package fi.sukkula.internal.query.words;

import fi.sukkula.tree.Reading;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads times that are counted from today: eilen, viime vuonna, viimeisten 30 päivän aikana. */
final class RelativeDates {
  private static final int FURTHEST = 10_000;

  /** The days that so many words stand for. */
  record Found(Sense.Period period, int words) {}

  private RelativeDates() {}

  /** What the first of these words begin, or null. */
  static @Nullable Found at(List<Spelling> words, List<Term> terms, LocalDate today) {
    String day = target(words.get(0), "day");
    if (day != null) {
      LocalDate date = today.plusDays(Integer.parseInt(day));
      return new Found(new Sense.Period(date, date), 1);
    }
    String shift = words.size() < 2 ? null : target(words.get(0), "shift");
    String unit = words.size() < 2 ? null : target(words.get(1), "span");
    if (shift != null && unit != null) {
      return new Found(calendar(today, unit, Integer.parseInt(shift)), 2);
    }
    unit =
        words.size() < 3 || target(words.get(0), "latest") == null
            ? null
            : target(words.get(2), "span");
    int count =
        unit == null
            ? 0
            : terms
                .get(1)
                .allSenses()
                .filter(Sense.Interval.class::isInstance)
                .mapToInt(number -> ((Sense.Interval) number).low().intValue())
                .findFirst()
                .orElse(0);
    return unit == null || count < 1 || count > FURTHEST
        ? null
        : new Found(new Sense.Period(moved(today, unit, -count).plusDays(1), today), 3);
  }

  private static @Nullable String target(Spelling word, String kind) {
    return Stream.concat(Stream.of(word.lower), word.readings.stream().map(Reading::lemma))
        .flatMap(key -> WordList.FINNISH.with(key).stream())
        .filter(line -> line.kind().equals(kind))
        .map(WordList.Line::target)
        .findFirst()
        .orElse(null);
  }

  /** The whole week, month, quarter or year that is so many after the present one. */
  private static Sense.Period calendar(LocalDate today, String unit, int shift) {
    LocalDate start =
        switch (unit) {
          case "year" -> today.withDayOfYear(1);
          case "quarter" -> today.with(IsoFields.DAY_OF_QUARTER, 1);
          case "month" -> today.withDayOfMonth(1);
          case "week" -> today.with(DayOfWeek.MONDAY);
          default -> today;
        };
    return new Sense.Period(moved(start, unit, shift), moved(start, unit, shift + 1).minusDays(1));
  }

  private static LocalDate moved(LocalDate date, String unit, int count) {
    return date.plus(
        count,
        unit.equals("quarter")
            ? IsoFields.QUARTER_YEARS
            : ChronoUnit.valueOf(unit.toUpperCase(Locale.ROOT) + "S"));
  }
}
