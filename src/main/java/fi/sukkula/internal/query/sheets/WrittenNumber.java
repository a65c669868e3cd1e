package fi.sukkula.internal.query.sheets;

import com.google.common.base.CharMatcher;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it: with marks between the thousands, a decimal comma or point, and
 * perhaps a unit.
 *
 * @param digits with the marks between them, but no spaces
 * @param unit empty if it has none
 */
record WrittenNumber(boolean negative, String digits, String unit) {
  private static final String SPACE = "[ \u00a0\u202f\u2009]";
  private static final String GROUPED =
      "[1-9]\\d{0,2}(?:(?:(?:"
          + SPACE
          + "|['’])\\d{3})+(?:[.,]\\d+)?|(?:\\.\\d{3})+(?:,\\d+)?|(?:,\\d{3})+(?:\\.\\d+)?)";
  private static final String PLAIN = "(?:\\d+|\\d*[.,]\\d+)(?:[eE][-+]\\d{1,3})?";
  private static final String SIGN = "[-+−–]?";
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<open>\\(?)(?<sign>"
              + SIGN
              + ")(?:(?<before>[€$£]|EUR)"
              + SPACE
              + "?)?(?<inner>"
              + SIGN
              + ")(?<digits>"
              + GROUPED
              + "|"
              + PLAIN
              + ")(?:,-|(?<minus>-))?"
              + "(?:"
              + SPACE
              + "*(?<sign2>[€$£%])|"
              + SPACE
              + "+(?<word>e|[eE]ur|EUR|euroa|kpl|k?g|[kcm]?m|m[23²³]|l|h|min|pv|kk|kWh))?(?<close>\\)?)");
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final CharMatcher MARK = CharMatcher.anyOf(".,");
  private static final CharMatcher KEPT =
      DIGIT.or(MARK).or(CharMatcher.anyOf("eE+-")).precomputed();

  /** A spreadsheet keeps no more. */
  private static final int MOST_DIGITS = 15;

  static @Nullable WrittenNumber of(String text) {
    if (isPlain(text)) {
      return new WrittenNumber(false, text, "");
    }
    Matcher found = NUMBER.matcher(text);
    if (!found.matches() || found.group("open").length() != found.group("close").length()) {
      return null;
    }
    boolean negative =
        found.group("minus") != null
            || !found.group("open").isEmpty()
            || !(found.group("sign") + found.group("inner")).replace("+", "").isEmpty();
    String unit =
        Stream.of("before", "sign2", "word")
            .map(found::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    return new WrittenNumber(
        negative,
        KEPT.retainFrom(found.group("digits")),
        unit.matches("(?i)e|eur|euroa") ? "€" : unit);
  }

  /** Most are digits with one mark at most, and a pattern is slow for a million rows. */
  private static boolean isPlain(String text) {
    int marks = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (!DIGIT.matches(letter) && !(i > 0 && MARK.matches(letter) && marks++ == 0)) {
        return false;
      }
    }
    return !text.isEmpty() && DIGIT.matches(text.charAt(text.length() - 1));
  }

  /** A postal code, an account or a telephone number, which would lose digits as a number. */
  boolean isCode() {
    return (digits.length() > 1 && digits.charAt(0) == '0' && DIGIT.matches(digits.charAt(1)))
        || (digits.length() > MOST_DIGITS && DIGIT.matchesAllOf(digits));
  }

  /** Whether its one mark may stand between the thousands as well as before the decimals. */
  boolean isAmbiguous() {
    int mark = MARK.indexIn(digits);
    return mark > 0
        && mark <= 3
        && digits.length() == mark + 4
        && digits.charAt(0) != '0'
        && DIGIT.matchesAllOf(digits.substring(mark + 1));
  }

  /** The decimal mark that it shows the writer to use, or 0. */
  char decimalMark() {
    int last = MARK.lastIndexIn(digits);
    if (last < 0 || isAmbiguous()) {
      return 0;
    }
    char mark = digits.charAt(last);
    return digits.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.';
  }

  /** The usual decimal mark counts only if it {@link #isAmbiguous}. */
  double value(char usualMark) {
    boolean point = (isAmbiguous() ? usualMark : decimalMark()) == '.';
    double value =
        Double.parseDouble(
            point ? digits.replace(",", "") : digits.replace(".", "").replace(',', '.'));
    return negative ? -value : value;
  }
}
