package fi.sukkula.internal.meaning;

import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Quantity;
import fi.sukkula.tree.Span;
import fi.sukkula.tree.Word;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates and times of one sentence. Patterns run over a skeleton of it, in which M3 is the
 * third month, P the word for day, Y for year and K for the clock, C a decade's or century's
 * ending, and _ any word that does not matter.
 */
final class Calendar {
  private static final Map<String, String> SYMBOLS = MeaningWords.LISTS.pairs("calendar");
  private static final Set<String> NO_YEARS = Set.of("flat", "nsubj", "obj", "root");
  private static final String DAY = "(?<d>\\d\\d?)";
  private static final String MONTH = "M(?<m>\\d\\d?)";
  private static final String YEAR = "(?<y>[12]\\d{3})";
  private static final String IN_YEAR = "(?: (?:Y )?" + YEAR + ")?";
  private static final String ENDS = "(?=[ -])";
  private static final Pattern DASH = Pattern.compile(" ?- ?");
  private static final Pattern ANY_YEAR = Pattern.compile("(?:Y )?" + YEAR + ENDS);
  private static final Pattern SHORT_YEAR = Pattern.compile("\\d\\d(?= )");
  private static final Pattern DAY_ALONE = Pattern.compile(DAY + "(?: ?\\.)?" + ENDS);
  private static final Pattern ERA =
      Pattern.compile("(?:(?<from>\\d{1,3}0) ?- ?)?(?<era>\\d{1,3}0)C(?= )");
  private static final String CLOCK =
      "(?<h>[01]?\\d|2[0-4])(?:[.:](?<min>[0-5]\\d)(?:[.:](?<s>[0-5]\\d))?)?" + ENDS;
  private static final Pattern TIME = Pattern.compile(CLOCK);
  private static final Pattern TIME_BY_ITSELF =
      Pattern.compile("\\d\\d:\\d\\d|\\d:\\d\\d ?- ?\\d\\d?:\\d\\d");
  private static final List<Pattern> DATES =
      Stream.of(
              YEAR + "-(?<m>\\d\\d)-(?<d>\\d\\d)",
              DAY + "\\. ?(?<m>\\d\\d?)(?:\\.(?: ?" + YEAR + ")?|(?= \\. $))",
              DAY + "\\.? (?:P )?" + MONTH + IN_YEAR,
              MONTH + "(?: " + DAY + "(?:\\.(?: P)?| P))?" + IN_YEAR,
              "Y " + YEAR + " " + MONTH + "(?: " + DAY + "\\.(?: P)?)?",
              "Y (?<y>\\d{3,4})")
          .map(pattern -> Pattern.compile(pattern + ENDS))
          .toList();

  /** What the text does not tell is 0. The end is an index into the skeleton. */
  private record Day(int year, int month, int day, int end) {
    boolean exists() {
      return month <= 12
          && (day == 0
              || (month > 0
                  && day
                      <= (year > 0
                          ? YearMonth.of(year, month).lengthOfMonth()
                          : Month.of(month).maxLength())));
    }

    String iso() {
      return (year > 0 ? String.format(Locale.ROOT, "%04d", year) : "-")
          + (month > 0 ? String.format(Locale.ROOT, "-%02d", month) : "")
          + (day > 0 ? String.format(Locale.ROOT, "-%02d", day) : "");
    }

    String unit() {
      return day > 0 ? "day" : month > 0 ? "month" : "year";
    }

    /** As the start of a range, which may leave the month and the year to its end. */
    Day before(Day last) {
      int inMonth = month == 0 && day > 0 ? last.month : month;
      int inYear = year > 0 || last.year == 0 ? year : last.year - (inMonth > last.month ? 1 : 0);
      return new Day(inYear, inMonth, day, end);
    }
  }

  private final List<Word> words;
  private final String skeleton;
  private final int[] starts;

  Calendar(List<Word> words) {
    this.words = words;
    starts = new int[words.size()];
    StringBuilder symbols = new StringBuilder();
    String symbol = "";
    for (int at = 0; at < starts.length; at++) {
      starts[at] = symbols.length();
      boolean beforeDash = at + 1 < starts.length && words.get(at + 1).form().matches("[-–—]");
      String cutMonth = beforeDash ? monthOf(words.get(at).form()) : null;
      symbol =
          cutMonth != null
              ? cutMonth
              : !symbol.equals("Y") && counts(words.get(at))
                  ? "_"
                  : symbol(words.get(at), symbol.equals("K"));
      symbols.append(symbol).append(' ');
    }
    skeleton = symbols.toString();
  }

  /** The first month of <i>huhti–kesäkuussa</i>. */
  private static @Nullable String monthOf(String cut) {
    return SYMBOLS.get(Normalizer.lowerCase(cut) + "kuu");
  }

  /** As in <i>maaliskuussa 2000 ihmistä</i>. */
  private static boolean counts(Word word) {
    return word.form().matches("\\d{4}")
        && Trees.is(word, "nummod")
        && word.head()
            .filter(noun -> noun.id() > word.id() && noun.features().has(Case.PARTITIVE))
            .isPresent();
  }

  private static String symbol(Word word, boolean afterClock) {
    String form = word.form().replaceAll("[–—−]", "-");
    if (!Character.isLetter(form.charAt(0))) {
      return word.reading().lastPart().equals("luku")
          ? form.replaceFirst("-\\p{L}+$", "C")
          : form.replaceFirst(":\\p{L}+$", "");
    }
    String named = SYMBOLS.getOrDefault(word.lemma(), SYMBOLS.get(Normalizer.lowerCase(form)));
    int dash = form.indexOf('-');
    String first = dash > 0 ? monthOf(form.substring(0, dash)) : null;
    String last = SYMBOLS.get(word.lemma().replaceFirst(".*[-–—]", ""));
    if (first != null && last != null) {
      return first + "-" + last;
    }
    boolean ordinal = NumeralValues.isOrdinal(word);
    return named != null
        ? named
        : word.value()
            .filter(value -> ordinal || afterClock)
            .map(value -> value + (ordinal ? "." : ""))
            .orElse("_");
  }

  /** A date or a time at this index that its shape or a word shows to be one. */
  @Nullable Quantity marked(int word) {
    int at = starts[word];
    boolean clock = skeleton.startsWith("K ", at);
    if (clock || match(TIME_BY_ITSELF, at) != null) {
      return time(word, clock ? at + 2 : at);
    }
    Matcher era = match(ERA, at);
    if (era != null) {
      String last = era.group("era").length() == 3 ? "0" + era.group("era") : era.group("era");
      String unit = last.endsWith("00") ? "century" : "decade";
      return era.group("from") == null
          ? date(word, era.end(), last, null, unit)
          : date(word, era.end(), era.group("from"), last, unit);
    }
    Day first = day(at);
    Day partial = first == null ? day(DAY_ALONE, at) : first;
    Quantity range = partial == null ? null : range(word, partial);
    return range != null || first == null
        ? range
        : date(word, first.end(), first.iso(), null, first.unit());
  }

  /** A year that nothing marks, for a caller who knows that it counts nothing. */
  @Nullable Quantity bare(int word) {
    Day year = day(ANY_YEAR, starts[word]);
    if (year == null
        || year.year() < 1700
        || year.year() > 2099
        || NO_YEARS.contains(Trees.mainLabel(words.get(word)))) {
      return null;
    }
    Quantity range = range(word, year);
    return range != null ? range : date(word, year.end(), year.iso(), null, "year");
  }

  private @Nullable Quantity range(int word, Day first) {
    Matcher dash = match(DASH, first.end());
    if (dash == null) {
      return null;
    }
    Day last = day(dash.end());
    if (last == null && first.unit().equals("year")) {
      Matcher cut = match(SHORT_YEAR, dash.end());
      last =
          cut == null
              ? day(ANY_YEAR, dash.end())
              : new Day(
                  first.year() + Math.floorMod(Integer.parseInt(cut.group()) - first.year(), 100),
                  0,
                  0,
                  cut.end());
    }
    return last == null
            || !last.unit().equals(first.unit())
            || !first.before(last).exists()
            || (last.year() > 0 && last.year() < first.year())
        ? null
        : date(word, last.end(), first.before(last).iso(), last.iso(), last.unit());
  }

  private @Nullable Day day(int at) {
    for (Pattern pattern : DATES) {
      Day day = day(pattern, at);
      if (day != null && day.exists() && day.year() + day.month() > 0) {
        return day;
      }
    }
    return null;
  }

  private @Nullable Day day(Pattern pattern, int at) {
    Matcher found = match(pattern, at);
    return found == null
        ? null
        : new Day(number(found, "y"), number(found, "m"), number(found, "d"), found.end());
  }

  private @Nullable Quantity date(
      int word, int end, String value, @Nullable String upTo, String unit) {
    List<Word> own = upTo(word, end);
    return own.isEmpty() || skeleton.startsWith(" B ", end)
        ? null
        : new Quantity.Date(
            new Span(word + 1, word + own.size()),
            Phrases.text(own),
            value,
            Optional.ofNullable(upTo),
            unit);
  }

  private @Nullable Quantity time(int word, int at) {
    Matcher first = match(TIME, at);
    Matcher dash = first == null ? null : match(DASH, first.end());
    Matcher last = dash == null ? null : match(TIME, dash.end());
    List<Word> own = first == null ? List.of() : upTo(word, (last == null ? first : last).end());
    if (first == null || own.isEmpty()) {
      return null;
    }
    boolean late =
        skeleton.startsWith(" N ", (last == null ? first : last).end())
            || skeleton.startsWith("N ", starts[Math.max(0, word - 1)]);
    String unit =
        first.group("s") != null ? "second" : first.group("min") != null ? "minute" : "hour";
    return new Quantity.Time(
        new Span(word + 1, word + own.size()),
        Phrases.text(own),
        time(first, late),
        Optional.ofNullable(last).map(clock -> time(clock, late)),
        unit);
  }

  private static LocalTime time(Matcher clock, boolean afterNoon) {
    int hour = number(clock, "h");
    return LocalTime.of(
        (afterNoon && hour < 12 ? hour + 12 : hour) % 24, number(clock, "min"), number(clock, "s"));
  }

  /** The words up to this place of the skeleton; none if it lies inside a word. */
  private List<Word> upTo(int word, int end) {
    int next = end + 1 == skeleton.length() ? starts.length : Arrays.binarySearch(starts, end + 1);
    return words.subList(word, Math.max(word, next));
  }

  private @Nullable Matcher match(Pattern pattern, int at) {
    Matcher matcher = pattern.matcher(skeleton).region(at, skeleton.length());
    return matcher.lookingAt() ? matcher : null;
  }

  private static int number(Matcher found, String group) {
    String digits =
        found.pattern().pattern().contains("<" + group + ">") ? found.group(group) : null;
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
