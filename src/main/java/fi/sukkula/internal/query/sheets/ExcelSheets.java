package fi.sukkula.internal.query.sheets;

import com.google.common.base.Strings;
import com.google.common.collect.AbstractIterator;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an Excel workbook as its user sees them. */
final class ExcelSheets extends AbstractIterator<Line> {
  /** What a number format prints as it is: quoted or escaped text, a colour, a locale. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|General|[_*].");

  private static final Pattern DATE_CODE = Pattern.compile("[dDyY]|mmm");
  private static final Pattern TIME_CODE = Pattern.compile("[hs]");
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private enum Shown {
    NUMBER,
    DATE,
    TIME,
    PERCENT,
    CODE
  }

  private final String place;
  private final Iterator<Row> rows;
  private boolean anyResult;
  private @Nullable String emptyFormula;
  private final Map<String, Shown> formats = new HashMap<>();

  private ExcelSheets(Iterator<Row> rows, String place) {
    this.rows = rows;
    this.place = place;
  }

  static ReadableWorkbook open(Path file) throws IOException {
    return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
  }

  /** The visible sheets that have headings and a row with so many values. */
  static List<org.dhatim.fastexcel.reader.Sheet> withRowsOf(ReadableWorkbook workbook, int values)
      throws IOException {
    List<org.dhatim.fastexcel.reader.Sheet> sheets = new ArrayList<>();
    for (var sheet :
        workbook
            .getSheets()
            .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
            .toList()) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.filter(
                    row ->
                        row.stream()
                                .filter(cell -> cell != null && cell.getType() != CellType.EMPTY)
                                .count()
                            >= values)
                .limit(2)
                .count()
            == 2) {
          sheets.add(sheet);
        }
      }
    }
    return sheets;
  }

  static Sheet of(Stream<Row> rows, String place) {
    return new Sheet(place, '\0', new ExcelSheets(rows.iterator(), place));
  }

  /**
   * An empty result looks like none, so only a sheet without any has surely not been calculated.
   */
  @Override
  protected @Nullable Line computeNext() {
    if (rows.hasNext()) {
      return line(rows.next());
    } else if (emptyFormula != null && !anyResult) {
      throw new InputException(
          place
              + ": the formula in "
              + emptyFormula
              + " has no saved result; open the file in a spreadsheet program and save it");
    }
    return endOfData();
  }

  private Line line(Row row) {
    List<Object> cells = new ArrayList<>(row.getCellCount());
    for (Cell cell : row) {
      cells.add(cell == null ? "" : value(cell));
    }
    return new Line(row.getRowNum(), cells);
  }

  private Object value(Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.FORMULA) {
      anyResult |= value != null;
      emptyFormula =
          emptyFormula == null && value == null ? cell.getAddress().toString() : emptyFormula;
    }
    if (value instanceof Boolean truth) {
      return truth ? "kyllä" : "ei";
    }
    if (!(value instanceof BigDecimal exact)) {
      return value == null ? "" : Line.clean(value.toString());
    }
    BigDecimal number = exact.round(SHOWN_DIGITS);
    String format = Strings.nullToEmpty(cell.getDataFormatString());
    return switch (formats.computeIfAbsent(format, ExcelSheets::shown)) {
      case DATE -> time(cell);
      case TIME ->
          number.abs().compareTo(BigDecimal.ONE) < 0
              ? time(cell).toLocalTime().toString()
              : duration(number);
      case PERCENT -> number.movePointRight(2).doubleValue();
      case CODE -> Strings.padStart(number.toPlainString(), format.length(), '0');
      case NUMBER -> number.doubleValue();
    };
  }

  /** To the nearest second, since a day's fraction is seldom exact. */
  private static LocalDateTime time(Cell cell) {
    return cell.asDate().plusNanos(500_000_000).withNano(0);
  }

  private static String duration(BigDecimal days) {
    long minutes = Math.round(days.doubleValue() * Duration.ofDays(1).toMinutes());
    return String.format(Locale.ROOT, "%d:%02d", minutes / 60, Math.abs(minutes % 60));
  }

  private static Shown shown(String format) {
    String codes = LITERAL.matcher(format).replaceAll("");
    if (DATE_CODE.matcher(codes).find()) {
      return Shown.DATE;
    } else if (TIME_CODE.matcher(codes).find() || format.startsWith("[h]")) {
      return Shown.TIME;
    }
    return codes.contains("%") ? Shown.PERCENT : format.matches("000+") ? Shown.CODE : Shown.NUMBER;
  }
}
