package fi.sukkula.internal.query.sheets;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a table of one sheet, a row at a time. */
final class SheetTable {
  /** The headings, and what each column holds, are decided on this many rows. */
  private static final int SAMPLE = 5_000;

  private static final int MOST_COLUMNS = 1_000;
  private static final int BATCH = 2_000;

  private final Sheet sheet;
  private final Headings headings;
  private final List<Line> sample;
  private final List<Field> fields = new ArrayList<>();

  private SheetTable(Sheet sheet, List<Line> start) {
    this.sheet = sheet;
    this.headings = Headings.of(sheet, start);
    this.sample = start.subList(headings.firstData(), start.size());
    List<Line> data =
        sample.stream().filter(line -> !repeatsHeadings(line) && !isLonely(line)).toList();
    Habits habits = new Habits();
    for (int column = 0; column < headings.names().size(); column++) {
      int place = column;
      if (!headings.names().get(column).isEmpty()
          || data.stream().anyMatch(line -> !line.isBlank(place))) {
        fields.add(new Field(sheet, column, headings.names().get(column), data, habits));
      }
    }
    if (fields.size() > MOST_COLUMNS) {
      throw sheet.fault(headings.line(), "has more than " + MOST_COLUMNS + " columns");
    }
  }

  /** Empty if the sheet is. */
  static Optional<SheetTable> of(Sheet sheet) {
    List<Line> start = Lists.newArrayList(Iterators.limit(sheet.lines(), SAMPLE));
    return start.stream().allMatch(line -> line.filled() == 0)
        ? Optional.empty()
        : Optional.of(new SheetTable(sheet, start));
  }

  private boolean repeatsHeadings(Line line) {
    return headings.line().filled() > 1 && line.cells().equals(headings.line().cells());
  }

  /** One cell in a row that should have several, as a note has. */
  private boolean isLonely(Line line) {
    return headings.line().filled() > 1 && line.filled() == 1;
  }

  void copyTo(Connection database, String name) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute("CREATE TABLE " + quoted(name) + " (" + String.join(", ", columns()) + ")");
    }
    try (PreparedStatement insert =
        database.prepareStatement(
            "INSERT INTO "
                + quoted(name)
                + " VALUES ("
                + String.join(", ", Collections.nCopies(fields.size(), "?"))
                + ")")) {
      copyRows(insert);
    }
  }

  /**
   * Numbers get no declared type, under which SQLite would take the zeros off a code among them.
   */
  private List<String> columns() {
    Set<String> taken = new HashSet<>();
    List<String> columns = new ArrayList<>();
    for (Field field : fields) {
      String heading = headings.names().get(field.column);
      String name = heading.isEmpty() ? "sarake " + (field.column + 1) : heading;
      name +=
          field.unit().isEmpty() || name.endsWith(")") || name.endsWith(field.unit())
              ? ""
              : " (" + field.unit() + ")";
      columns.add(
          quoted(unique(name, taken)) + (field.holds == Field.Holds.NUMBERS ? "" : " TEXT"));
    }
    return columns;
  }

  /** The name, with a number after it if it is taken. */
  static String unique(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
      free = name + " " + number;
    }
    return free;
  }

  private void copyRows(PreparedStatement insert) throws SQLException {
    Totals totals = new Totals(fields);
    long previous = headings.line().number();
    boolean adjoins = true;
    int waiting = 0;
    for (Iterator<Line> lines = Iterators.concat(sample.iterator(), sheet.lines());
        lines.hasNext(); ) {
      Line line = lines.next();
      adjoins &= line.number() <= previous + 1 || sheet.separator() != 0;
      previous = line.number();
      @Nullable Object[] row =
          line.filled() == 0 || repeatsHeadings(line) || isNote(line, adjoins)
              ? null
              : values(line);
      adjoins = row != null && totals.admits(row);
      if (row != null && adjoins) {
        for (int i = 0; i < row.length; i++) {
          insert.setObject(i + 1, row[i]);
        }
        insert.addBatch();
        if (++waiting % BATCH == 0) {
          insert.executeBatch();
        }
      }
    }
    insert.executeBatch();
  }

  /** Words alone in the first column, apart from the data or where it has none. */
  private boolean isNote(Line line, boolean adjoins) {
    Field first = fields.get(0);
    return isLonely(line)
        && line.cell(first.column) instanceof String text
        && !text.isEmpty()
        && WrittenNumber.of(text) == null
        && WrittenDate.of(text) == null
        && (!adjoins || first.holds != Field.Holds.TEXT);
  }

  private @Nullable Object[] values(Line line) {
    @Nullable Object[] row = new Object[fields.size()];
    int filled = 0;
    for (int i = 0; i < row.length; i++) {
      row[i] = fields.get(i).value(line);
      filled += line.isBlank(fields.get(i).column) ? 0 : 1;
    }
    if (filled < line.filled()) {
      throw sheet.fault(
          line,
          "has a value under no heading; "
              + (sheet.separator() == 0
                  ? "name its column"
                  : "name its column, or quote the value that holds a '"
                      + sheet.separator()
                      + "'"));
    }
    return row;
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"").replace('\0', ' ') + '"';
  }
}
