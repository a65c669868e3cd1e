package fi.sukkula.internal.query.sheets;

import com.google.common.io.MoreFiles;
import fi.sukkula.internal.io.TextFiles;
import fi.sukkula.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/**
 * Loads files into a database that lives in memory: a table for each text file or visible sheet.
 */
public final class Spreadsheets {
  private static final Set<String> TEXT = Set.of("csv", "tsv", "txt");
  private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm");
  private static final Set<String> UNREAD = Set.of("xls", "xlsb", "ods", "numbers");
  private static final int MOST_MEGABYTES = 500;

  private final Connection database;
  private final @Nullable Charset charset;
  private final Set<String> names = new HashSet<>();

  private Spreadsheets(Connection database, @Nullable Charset charset) {
    this.database = database;
    this.charset = charset;
  }

  /** By the extension of its name. */
  public static boolean isOne(String file) {
    String extension = extension(file);
    return TEXT.contains(extension) || WORKBOOKS.contains(extension) || UNREAD.contains(extension);
  }

  private static String extension(String file) {
    return file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /**
   * A read-only connection for the caller to close.
   *
   * @param charset that of the text files, or null to detect it
   * @throws InputException if a file cannot be read, or can be read in two ways
   */
  public static Connection load(List<Path> files, @Nullable Charset charset) throws SQLException {
    Connection database = new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
    try (Statement statement = database.createStatement()) {
      database.setAutoCommit(false);
      Spreadsheets loader = new Spreadsheets(database, charset);
      for (Path file : files) {
        loader.add(file);
      }
      database.setAutoCommit(true);
      statement.execute("PRAGMA query_only = true");
      return database;
    } catch (SQLException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  private void add(Path file) throws SQLException {
    String extension = extension(file.toString());
    if (UNREAD.contains(extension)) {
      throw new InputException(file + ": ." + extension + " is not read; save it as .xlsx or .csv");
    } else if (!Files.exists(file)) {
      throw new InputException(file + ": no such file");
    } else if (file.toFile().length() >> 20 >= MOST_MEGABYTES) {
      throw new InputException(
          file + ": is larger than " + MOST_MEGABYTES + " MB; load it into a database");
    } else if (!(WORKBOOKS.contains(extension) ? addWorkbook(file) : addText(file))) {
      throw new InputException(file + ": has no rows");
    }
  }

  private boolean addText(Path file) throws SQLException {
    try (Reader text = TextFiles.open(file, charset)) {
      return addSheet(CsvSheet.of(text, file.toString()), MoreFiles.getNameWithoutExtension(file));
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read", e);
    }
  }

  /** A workbook's only sheet is named after the file, as a text file is. */
  private boolean addWorkbook(Path file) throws SQLException {
    boolean any = false;
    try (ReadableWorkbook workbook = ExcelSheets.open(file)) {
      // A cover page has a line of text on each row.
      var sheets = ExcelSheets.withRowsOf(workbook, 2);
      sheets = sheets.isEmpty() ? ExcelSheets.withRowsOf(workbook, 1) : sheets;
      for (var sheet : sheets) {
        try (Stream<Row> rows = sheet.openStream()) {
          boolean alone = sheets.size() == 1;
          any |=
              addSheet(
                  ExcelSheets.of(rows, alone ? file.toString() : file + ", " + sheet.getName()),
                  alone ? MoreFiles.getNameWithoutExtension(file) : sheet.getName());
        }
      }
    } catch (IOException | UncheckedIOException | ExcelReaderException e) {
      throw new InputException(
          file + ": is not an Excel workbook, or is damaged or locked with a password", e);
    }
    return any;
  }

  private boolean addSheet(Sheet sheet, String name) throws SQLException {
    Optional<SheetTable> table = SheetTable.of(sheet);
    if (table.isPresent()) {
      table
          .get()
          .copyTo(
              database,
              SheetTable.unique(Line.clean(name).replaceFirst("(?i)^sqlite_", ""), names));
    }
    return table.isPresent();
  }
}
