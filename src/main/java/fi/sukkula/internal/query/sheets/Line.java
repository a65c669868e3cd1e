package fi.sukkula.internal.query.sheets;

import com.google.common.base.CharMatcher;
import fi.sukkula.internal.io.Normalizer;
import java.util.List;

/**
 * One row of a sheet.
 *
 * @param number from 1, as the user's program shows it
 * @param cells text, which is empty for a blank, or from a workbook also a {@link Double} or a
 *     {@link LocalDateTime}
 */
record Line(long number, List<Object> cells) {
  Object cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  boolean isBlank(int column) {
    return cell(column).equals("");
  }

  int filled() {
    int filled = 0;
    for (int column = 0; column < cells.size(); column++) {
      filled += isBlank(column) ? 0 : 1;
    }
    return filled;
  }

  /**
   * A cell's text without the spaces, and the guard of an export, that a spreadsheet would not
   * show.
   */
  static String clean(String text) {
    String bare = CharMatcher.whitespace().trimFrom(Normalizer.normalize(text));
    return bare.length() > 2 && bare.startsWith("=\"") && bare.endsWith("\"")
        ? bare.substring(2, bare.length() - 1)
        : bare;
  }
}
