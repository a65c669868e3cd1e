package fi.sukkula.internal.cli.ask;

import static java.nio.charset.StandardCharsets.UTF_8;

import fi.sukkula.internal.cli.Status;
import fi.sukkula.internal.query.output.AnswerCsv;
import fi.sukkula.internal.query.output.AnswerJson;
import fi.sukkula.internal.query.output.AnswerTable;
import fi.sukkula.internal.query.output.AnswerWorkbook;
import fi.sukkula.query.Answer;
import fi.sukkula.query.Database;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the answers of one run in one format, and the refusals on standard error. */
final class AnswerPrinter {
  enum Format {
    TABLE,
    JSON,
    CSV,
    XLSX
  }

  private final Database database;
  private final Format format;
  private final boolean limited;
  private final Writer text;
  private final PrintStream err;
  private final OutputStream out;
  private @Nullable AnswerWorkbook workbook;
  private int status = Status.DONE;
  private boolean printed;

  /** Unless it is {@code limited}, a format that programs read gets all the rows. */
  AnswerPrinter(
      Database database, Format format, boolean limited, OutputStream out, PrintStream err) {
    this.database = database;
    this.format = format;
    this.limited = limited;
    this.out = out;
    this.text = new OutputStreamWriter(out, UTF_8);
    this.err = err;
  }

  /** The place begins each line on standard error. */
  void print(Answer answer, String place) throws IOException, SQLException {
    if (format == Format.JSON) {
      text.write(AnswerJson.of(answer) + "\n");
    } else if (answer instanceof Answer.Rows rows) {
      printRows(rows, place);
    }
    text.flush();
    if (answer instanceof Answer.Refusal refusal) {
      err.println(place + AnswerTable.printable(refusal.message()));
      status = Status.BAD_INPUT;
    }
  }

  private void printRows(Answer.Rows rows, String place) throws IOException, SQLException {
    if (format == Format.XLSX) {
      workbook = workbook == null ? new AnswerWorkbook(out) : workbook;
      AnswerWorkbook.Page page = workbook.page(rows);
      eachRow(rows, place, page::add);
      page.finish();
      return;
    }
    text.write(printed ? "\n" : "");
    printed = true;
    if (format == Format.TABLE) {
      text.write(AnswerTable.of(rows));
    } else {
      printCsv(rows.columns());
      eachRow(rows, place, this::printCsv);
    }
  }

  private void printCsv(List<?> row) {
    try {
      text.write(AnswerCsv.line(row));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void eachRow(Answer.Rows rows, String place, Consumer<List<@Nullable Object>> sink)
      throws SQLException {
    if (rows.truncated() && !limited) {
      database.stream(rows, sink);
      return;
    }
    rows.rows().forEach(sink);
    if (rows.truncated()) {
      err.println(place + AnswerTable.limitNote(rows));
    }
  }

  /** A prompt parts the answers, so no empty line is needed. */
  void notePrompt() {
    printed = false;
  }

  /** The exit status. */
  int finish() throws IOException {
    if (workbook != null) {
      workbook.finish();
      out.flush();
    }
    return status;
  }
}
