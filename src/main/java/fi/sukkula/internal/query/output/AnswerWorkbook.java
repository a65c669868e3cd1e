package fi.sukkula.internal.query.output;

import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Notation;
import fi.sukkula.io.InputException;
import fi.sukkula.query.Answer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes answers as the sheets of an Excel workbook, in which text stays text. */
public final class AnswerWorkbook {
  private static final int MOST_ROWS = 1_048_575;
  private static final int LONGEST_TEXT = 32_767;

  /** A spreadsheet rounds a number with more. */
  private static final int MOST_DIGITS = 15;

  private static final int FLUSHED_ROWS = 1_000;
  private static final Pattern DATE = Pattern.compile("(19|2\\d)\\d\\d-(0[1-9]|1[0-2])-\\d\\d");

  private final Workbook workbook;
  private final List<List<String>> explanations = new ArrayList<>();

  /** One answer's sheet. */
  public static final class Page {
    private final Worksheet sheet;
    private int rows;

    private Page(Worksheet sheet) {
      this.sheet = sheet;
    }

    /** Throws an {@link InputException} for more than a sheet holds. */
    public void add(List<?> values) {
      if (rows > MOST_ROWS) {
        throw new InputException("the answer has more rows than a sheet holds; use --format csv");
      }
      for (int column = 0; column < values.size(); column++) {
        put(column, values.get(column));
      }
      if (++rows % FLUSHED_ROWS == 0) {
        try {
          sheet.flush();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }

    private void put(int column, @Nullable Object value) {
      BigDecimal number = Values.number(value);
      String text = Values.text(value);
      if (number != null && (number.precision() <= MOST_DIGITS || number.scale() > 0)) {
        sheet.value(rows, column, number);
      } else if (value instanceof Boolean truth) {
        sheet.value(rows, column, truth);
      } else if (rows > 0
          && DATE.matcher(text).matches()
          && Notation.of(text, Column.Kind.DATE) != null) {
        sheet.value(rows, column, LocalDate.parse(text));
        sheet.style(rows, column).format("d.m.yyyy").set();
      } else if (text.length() > LONGEST_TEXT) {
        throw new InputException(
            "the answer has a longer text than a cell holds; use --format csv");
      } else if (value != null) {
        sheet.inlineString(rows, column, text);
      }
    }

    /** Ends the sheet. */
    public void finish() throws IOException {
      sheet.finish();
    }
  }

  public AnswerWorkbook(OutputStream out) {
    workbook = new Workbook(out, "Sukkula", null);
  }

  /** Begins a sheet with the answer's headings. The last one must have been finished. */
  public Page page(Answer.Rows answer) {
    String name = "Vastaus " + (explanations.size() + 1);
    explanations.add(
        List.of(
            name,
            answer.question(),
            answer.description(),
            answer.sql(),
            answer.parameters().stream().map(Values::text).collect(Collectors.joining(", "))));
    return page(name, answer.columns());
  }

  private Page page(String name, List<String> headings) {
    Page page = new Page(workbook.newWorksheet(name));
    page.sheet.freezePane(0, 1);
    for (int column = 0; column < headings.size(); column++) {
      page.sheet.width(column, 20);
      page.sheet.style(0, column).bold().set();
    }
    page.add(headings);
    return page;
  }

  /** Adds a sheet that says what each of the others holds, and ends the workbook. */
  public void finish() throws IOException {
    Page page = page("Selitteet", List.of("taulukko", "kysymys", "laskettu", "SQL", "parametrit"));
    explanations.forEach(page::add);
    page.finish();
    workbook.finish();
  }
}
