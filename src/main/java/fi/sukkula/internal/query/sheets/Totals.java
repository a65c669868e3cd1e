package fi.sukkula.internal.query.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the rows that sum up others, which would be counted twice, from rows of data. */
final class Totals {
  /** No thing is called this. */
  private static final Pattern SURE =
      Pattern.compile(
          "(?iu)(.* )?(yhteensä|yht\\.?|välisumma|loppusumma|kokonaissumma|grand total|subtotal)( .*)?:?");

  /** A company or an account may be. */
  private static final Pattern LIKELY =
      Pattern.compile("(?iu)(.* )?(summa|kaikki|keskiarvo|totals?|totalt|sum|average)( .*)?:?");

  /** Of rounding to cents. */
  private static final double TOLERANCE = 0.011;

  private static final String TOTAL = "yhteensä";
  private static final int LONGEST_LABEL = 60;

  private final List<Field> fields;
  private final double[] all;
  private final double[] sinceLast;
  private final long[] filled;
  private long rows;

  Totals(List<Field> fields) {
    this.fields = fields;
    all = new double[fields.size()];
    sinceLast = new double[fields.size()];
    filled = new long[fields.size()];
  }

  /** Whether the row is data. Each row of the sheet is shown in turn. */
  boolean admits(@Nullable Object[] row) {
    if (sumsUp(row)) {
      Arrays.fill(sinceLast, 0);
      return false;
    }
    rows++;
    for (int i = 0; i < row.length; i++) {
      filled[i] += row[i] == null ? 0 : 1;
      if (row[i] instanceof Number number) {
        all[i] += number.doubleValue();
        sinceLast[i] += number.doubleValue();
      }
    }
    return true;
  }

  private boolean sumsUp(@Nullable Object[] row) {
    int texts = 0;
    int numbers = 0;
    int sums = 0;
    boolean gaps = false;
    for (int i = 0; i < row.length; i++) {
      if (row[i] instanceof Number number) {
        numbers++;
        sums +=
            rows > 1
                    && number.doubleValue() != 0
                    && (isNear(number, all[i]) || isNear(number, sinceLast[i]))
                ? 1
                : 0;
      } else if (row[i] != null) {
        texts++;
      } else {
        gaps |= rows > 0 && filled[i] == rows;
      }
    }
    if (texts == 0) {
      return numbers > 0
          && sums == numbers
          && gaps
          && fields.stream().anyMatch(field -> field.holds != Field.Holds.NUMBERS);
    }
    for (Object cell : row) {
      if (numbers > 0 && cell instanceof String text && isLabel(text, texts == 1, sums > 0, gaps)) {
        return true;
      }
    }
    return false;
  }

  /** The less the words prove, the more the row must show. */
  private static boolean isLabel(String text, boolean alone, boolean adds, boolean gaps) {
    if (!alone && !adds) {
      return text.regionMatches(true, 0, TOTAL, 0, TOTAL.length())
          && text.length() <= TOTAL.length() + 1;
    }
    return text.length() <= LONGEST_LABEL
        && (SURE.matcher(text).matches()
            || (alone
                && LIKELY.matcher(text).matches()
                && (adds || (gaps && !text.contains(" ")))));
  }

  private static boolean isNear(Number number, double sum) {
    return Math.abs(number.doubleValue() - sum) < TOLERANCE;
  }
}
