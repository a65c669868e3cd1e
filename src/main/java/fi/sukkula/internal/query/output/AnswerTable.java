package fi.sukkula.internal.query.output;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import fi.sukkula.query.Answer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes rows as a table for a person, with the SQL that gave them. */
public final class AnswerTable {
  private static final int SIGNIFICANT_DIGITS = 12;
  private static final int FEWEST_DECIMALS = 2;

  /** A longer value sticks out, so that one essay does not pad every row. */
  private static final int WIDEST = 60;

  /** Controls, line breaks, and the marks that turn the direction of writing. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private static final Pattern NO_WIDTH = Pattern.compile("[\\p{Mn}\\p{Cf}]");

  private AnswerTable() {}

  /**
   * The table, the count of its rows, what was computed and the statement, each line with its end.
   */
  public static String of(Answer.Rows answer) {
    StringBuilder out = new StringBuilder();
    int count = answer.rows().size();
    if (count == 0) {
      out.append("Ei rivejä.\n");
    } else {
      writeRows(answer, out);
      String counted = count == 1 ? "1 rivi" : count + " riviä";
      out.append(answer.truncated() ? limitNote(answer) : "(" + counted + ")").append('\n');
    }
    out.append(answer.description().isEmpty() ? "" : printable(answer.description()) + ".\n");
    if (!answer.sql().isEmpty()) {
      out.append(
          Splitter.on('\n')
              .splitToStream(answer.sql())
              .map(AnswerTable::printable)
              .collect(joining("\n     ", "SQL: ", "\n")));
    }
    if (!answer.parameters().isEmpty()) {
      out.append(
          answer.parameters().stream()
              .map(AnswerTable::literal)
              .collect(joining(", ", "Parametrit: ", "\n")));
    }
    return out.toString();
  }

  /** Says that the row limit left rows out. */
  public static String limitNote(Answer.Rows answer) {
    return "Rivejä on enemmän kuin "
        + answer.rows().size()
        + "; loput saa nostamalla rajaa --max-rows.";
  }

  /** The text on one line, with escapes for whatever a terminal would obey. */
  public static String printable(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(escape(found.group().charAt(0))));
  }

  private static String escape(char control) {
    return switch (control) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> String.format(Locale.ROOT, "\\u%04x", (int) control);
    };
  }

  private static void writeRows(Answer.Rows answer, StringBuilder out) {
    List<List<String>> columns = new ArrayList<>();
    for (int i = 0; i < answer.columns().size(); i++) {
      columns.add(column(answer, i));
    }
    for (int line = 0; line < columns.get(0).size(); line++) {
      int at = line;
      out.append(
              columns.stream().map(cells -> cells.get(at)).collect(joining("  ")).stripTrailing())
          .append('\n');
    }
  }

  /** The heading, a rule and the values, padded to one width. Numbers keep to the right. */
  private static List<String> column(Answer.Rows answer, int index) {
    List<String> cells = new ArrayList<>(List.of(printable(answer.columns().get(index))));
    boolean numbers = true;
    for (List<@Nullable Object> row : answer.rows()) {
      Object value = row.get(index);
      numbers &= value == null || value instanceof Number;
      cells.add(cell(value));
    }
    int width = Math.min(WIDEST, cells.stream().mapToInt(AnswerTable::width).max().orElse(0));
    cells.add(1, "-".repeat(width));
    for (int i = 0; i < cells.size(); i++) {
      String padding = " ".repeat(Math.max(0, width - width(cells.get(i))));
      cells.set(i, numbers ? padding + cells.get(i) : cells.get(i) + padding);
    }
    return cells;
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length()) - (int) NO_WIDTH.matcher(text).results().count();
  }

  /** Rounding hides the error that a sum or mean of binary fractions gathers. */
  private static String cell(@Nullable Object value) {
    BigDecimal number = Values.number(value);
    if (number == null) {
      return printable(Values.text(value));
    }
    int decimals =
        Math.max(FEWEST_DECIMALS, SIGNIFICANT_DIGITS - (number.precision() - number.scale()));
    return Values.text(number.setScale(decimals, RoundingMode.HALF_UP));
  }

  private static String literal(Object value) {
    String text = printable(Values.text(value));
    return value instanceof Number || value instanceof Boolean
        ? text
        : "'" + text.replace("'", "''") + "'";
  }
}
