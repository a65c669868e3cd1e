package fi.sukkula.internal.query.sheets;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One column of a sheet: what its first rows show it to hold, and each cell as the database is to
 * keep it. A cell that does not fit stays text, so that a question which needs it is refused by
 * naming it.
 */
final class Field {
  enum Holds {
    TEXT,
    NUMBERS,
    DATES
  }

  private static final Set<String> NOTHING =
      Set.of("-", "–", "—", ".", "..", "N/A", "n/a", "NA", "NULL", "null");
  private static final int MOST_DAYS = 20_000;
  private static final double LARGEST_WHOLE = 1e15;
  private static final Pattern DATE_HEADING =
      Pattern.compile("(?iu).*(pvm|(?<!per |/|/ )päivä|päivämäärä|päiväys|date)\\.?");

  /** Excel counts days from this one. Five digits from 2 to 5 reach from 1954 to 2064. */
  private static final LocalDate FIRST_SERIAL = LocalDate.of(1899, 12, 30);

  private static final Pattern SERIAL = Pattern.compile("[2-5]\\d{4}");

  final int column;
  final Holds holds;

  private final Sheet sheet;
  private final Map<String, Object> days = new HashMap<>();
  private final Habits own = new Habits();
  private final Habits shared;
  private final Set<String> units = new HashSet<>();

  Field(Sheet sheet, int column, String heading, List<Line> sample, Habits shared) {
    this.sheet = sheet;
    this.column = column;
    this.shared = shared;
    List<Object> cells =
        sample.stream()
            .map(line -> line.cell(column))
            .filter(cell -> !cell.equals("") && !NOTHING.contains(cell))
            .toList();
    List<String> texts =
        cells.stream().filter(String.class::isInstance).map(String.class::cast).toList();
    List<WrittenNumber> numbers =
        texts.stream().map(WrittenNumber::of).filter(Objects::nonNull).toList();
    List<WrittenDate> dates = texts.stream().map(WrittenDate::of).filter(Objects::nonNull).toList();
    numbers.stream().map(WrittenNumber::unit).filter(unit -> !unit.isEmpty()).forEach(units::add);
    boolean coded =
        units.size() > 1
            || numbers.stream().anyMatch(WrittenNumber::isCode)
            || texts.stream().anyMatch(text -> text.startsWith("+358"));
    long serials =
        DATE_HEADING.matcher(heading).matches()
            ? cells.stream().filter(cell -> serialDate(cell) != null).count()
            : 0;
    if (2
            * (serials
                + dates.size()
                + cells.stream().filter(LocalDateTime.class::isInstance).count())
        > cells.size()) {
      holds = Holds.DATES;
      dates.forEach(
          date -> {
            own.note(date);
            shared.note(date);
          });
    } else if (!coded
        && 2 * (numbers.size() + cells.stream().filter(Double.class::isInstance).count())
            > cells.size()) {
      holds = Holds.NUMBERS;
      numbers.forEach(
          number -> {
            own.note(number);
            shared.note(number);
          });
    } else {
      holds = Holds.TEXT;
    }
  }

  /** The unit that its numbers are written with, or nothing. */
  String unit() {
    return holds == Holds.NUMBERS ? String.join("", units) : "";
  }

  /** A whole number, a double, text, or null for a missing value. A date is text in ISO form. */
  @Nullable Object value(Line line) {
    Object cell = line.cell(column);
    if (cell.equals("") || (holds != Holds.TEXT && NOTHING.contains(cell))) {
      return null;
    } else if (holds == Holds.NUMBERS && cell instanceof Double number) {
      return stored(number);
    } else if (holds == Holds.DATES && serialDate(cell) != null) {
      return String.valueOf(serialDate(cell));
    } else if (holds == Holds.TEXT || !(cell instanceof String text)) {
      return text(cell);
    } else {
      return holds == Holds.NUMBERS ? number(line, text) : knownDate(line, text);
    }
  }

  private Object number(Line line, String text) {
    WrittenNumber number = WrittenNumber.of(text);
    if (number == null
        || number.isCode()
        || !(number.unit().isEmpty() || units.contains(number.unit()))) {
      return text;
    }
    if (!number.isAmbiguous()) {
      return stored(number.value('.'));
    }
    char mark =
        own.decimalMark()
            .or(() -> markBySeparator(text))
            .or(shared::decimalMark)
            .orElseThrow(
                () ->
                    sheet.fault(
                        line,
                        "'"
                            + text
                            + "' may have three decimals or a mark between the thousands; save the numbers without such marks, or the file as .xlsx"));
    return stored(number.value(mark));
  }

  /** Programs separate fields by semicolons where the decimal mark is a comma. */
  private Optional<Character> markBySeparator(String text) {
    char usual = sheet.separator() == ';' ? ',' : sheet.separator() == ',' ? '.' : 0;
    return Optional.of(usual).filter(mark -> text.indexOf(mark) >= 0);
  }

  /** A long file has each day many times. */
  private Object knownDate(Line line, String text) {
    if (days.size() > MOST_DAYS) {
      days.clear();
    }
    return days.computeIfAbsent(text, unused -> date(line, text));
  }

  private Object date(Line line, String text) {
    WrittenDate date = WrittenDate.of(text);
    if (date == null) {
      return text;
    }
    boolean monthFirst =
        date.showsMonthFirst()
            || (!date.showsDayFirst()
                && date.first() != date.second()
                && own.putsMonthFirst()
                    .or(shared::putsMonthFirst)
                    .orElseThrow(
                        () ->
                            sheet.fault(
                                line,
                                "'"
                                    + text
                                    + "' may have its day or its month first; write the dates as 31.12.2024 or 2024-12-31")));
    LocalDateTime value = date.value(monthFirst);
    return value == null ? text : text(value);
  }

  /** A date whose cell has lost its format. */
  private static @Nullable LocalDate serialDate(Object cell) {
    String digits = text(cell);
    return digits.length() == "45000".length() && SERIAL.matcher(digits).matches()
        ? FIRST_SERIAL.plusDays(Long.parseLong(digits))
        : null;
  }

  private static Object stored(double number) {
    return number == Math.rint(number) && Math.abs(number) < LARGEST_WHOLE
        ? (Object) (long) number
        : (Object) number;
  }

  static String text(Object cell) {
    if (cell instanceof LocalDateTime time) {
      return time.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? time.toLocalDate().toString()
          : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
    }
    return cell instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : cell.toString();
  }
}
