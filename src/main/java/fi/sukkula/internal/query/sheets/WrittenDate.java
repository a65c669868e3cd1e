package fi.sukkula.internal.query.sheets;

import com.google.common.collect.Iterables;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as people write it, perhaps with a time.
 *
 * @param first the day, unless the writer puts the month first
 * @param slashed whether the two are written so that either may come first
 */
record WrittenDate(int year, int first, int second, boolean slashed, LocalTime time) {
  private static final String TIME =
      "(?:(?:T|,? (?:klo )?)(?<h>\\d\\d?)[.:](?<min>\\d\\d)(?:[.:](?<s>\\d\\d)(?:\\.\\d+)?)?(?: ?(?<half>[AP]M))?)?";
  private static final Pattern YEAR_LAST =
      Pattern.compile(
          "(?<a>\\d\\d?)(?<mark>[-./]) ?(?<b>\\d\\d?)\\k<mark> ?(?<y>\\d{4}|\\d\\d)" + TIME);
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<y>\\d{4})(?<mark>[-./])(?<b>\\d\\d?)\\k<mark>(?<a>\\d\\d?)" + TIME);
  private static final Pattern MONTH_NAMED =
      Pattern.compile("(\\d\\d?)[-. ]+(\\p{L}{3,12})[-. ]+(\\d{4})");
  private static final List<String> MONTH_NAMES =
      List.of(
          "tammi|jan",
          "helmi|feb",
          "maalis|mar(?!ras)",
          "huhti|apr",
          "touko|may",
          "kesä|jun",
          "heinä|jul",
          "elo|aug",
          "syys|sep",
          "loka|oct",
          "marras|nov",
          "joulu|dec");
  private static final int SHORTEST = "1.1.24".length();
  private static final int MONTHS = 12;

  /** Excel reads two digits from this one up as a year of the 1900s. */
  private static final int PIVOT = 30;

  static @Nullable WrittenDate of(String text) {
    if (text.length() < SHORTEST || !Character.isDigit(text.charAt(0))) {
      return null;
    }
    Matcher named = MONTH_NAMED.matcher(text);
    if (named.matches()) {
      int month =
          Iterables.indexOf(
                  MONTH_NAMES,
                  starts -> named.group(2).toLowerCase(Locale.ROOT).matches("(" + starts + ").*"))
              + 1;
      return month == 0 ? null : of(named.group(1) + "." + month + "." + named.group(3));
    }
    boolean yearFirst = Character.isDigit(text.charAt(1)) && Character.isDigit(text.charAt(2));
    Matcher found = (yearFirst ? YEAR_FIRST : YEAR_LAST).matcher(text);
    if (!found.matches()) {
      return null;
    }
    int year = number(found, "y");
    year += found.group("y").length() > 2 ? 0 : year < PIVOT ? 2000 : 1900;
    String half = found.group("half");
    int hour =
        half == null ? number(found, "h") : number(found, "h") % 12 + (half.equals("PM") ? 12 : 0);
    try {
      return new WrittenDate(
          year,
          number(found, "a"),
          number(found, "b"),
          !yearFirst && found.group("mark").equals("/"),
          LocalTime.of(hour, number(found, "min"), number(found, "s")));
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }

  private static int number(Matcher found, String group) {
    String digits = found.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  boolean showsDayFirst() {
    return !slashed || first > MONTHS;
  }

  boolean showsMonthFirst() {
    return slashed && second > MONTHS;
  }

  /** Null if there is no such day. */
  @Nullable LocalDateTime value(boolean monthFirst) {
    try {
      return (slashed && monthFirst
              ? LocalDate.of(year, first, second)
              : LocalDate.of(year, second, first))
          .atTime(time);
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }
}
