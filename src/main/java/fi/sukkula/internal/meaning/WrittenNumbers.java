package fi.sukkula.internal.meaning;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of numbers in digits and Roman letters. Dates, times, ranges and codes have none. */
final class WrittenNumbers {
  private static final String SIGN = "(?<sign>[-−–+])?";
  private static final String ENDING = "(?:\\.|:\\p{L}+)?";
  private static final int LONGEST = 100;

  /** Thousands may be set off by spaces or by full stops. A leading zero marks a code. */
  private static final Pattern NUMBER =
      Pattern.compile(
          SIGN
              + "(?<whole>0|[1-9][0-9]*|[1-9][0-9]{0,2}(?:(?:\\h[0-9]{3})+|(?:\\.[0-9]{3})+))"
              + "(?:,(?<decimals>[0-9]+)|,[-–])?"
              + ENDING);

  private static final Pattern WITH_POINT =
      Pattern.compile(SIGN + "(?<whole>0|[1-9][0-9]*)\\.(?<decimals>[0-9]+)");
  private static final Pattern FRACTION = Pattern.compile("([0-9]*)\\h?([¼½¾])" + ENDING);
  private static final String QUARTERS = "¼½¾";
  private static final BigDecimal QUARTER = new BigDecimal("0.25");

  private static final Pattern ROMAN =
      Pattern.compile(
          "(?=[MDCLXVI])(M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3}))" + ENDING);
  private static final String ROMAN_LETTERS = "IVXLCDM";
  private static final int[] ROMAN_VALUES = {1, 5, 10, 50, 100, 500, 1000};

  private WrittenNumbers() {}

  /** The value of 95 000, -2,5, 3., 5:llä or 1½. */
  static @Nullable BigDecimal ofDigits(String text) {
    if (isSmallWhole(text)) {
      return BigDecimal.valueOf(Integer.parseInt(text));
    }
    BigDecimal number = decimal(NUMBER, text);
    return number == null ? ofFraction(text) : number;
  }

  /** Most numbers are, and need no pattern. */
  private static boolean isSmallWhole(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < (i == 0 ? '1' : '0') || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 10;
  }

  /** The value of 2.5, for a caller who knows that it is no date or time. */
  static @Nullable BigDecimal withDecimalPoint(String text) {
    return decimal(WITH_POINT, text);
  }

  static boolean isFraction(char letter) {
    return QUARTERS.indexOf(letter) >= 0;
  }

  /** The value of XIV, XIV. or XIV:n. */
  static @Nullable BigDecimal ofRoman(String text) {
    Matcher roman = ROMAN.matcher(text);
    if (!roman.matches()) {
      return null;
    }
    int total = 0;
    int following = 0;
    for (int i = roman.end(1) - 1; i >= 0; i--) {
      int value = ROMAN_VALUES[ROMAN_LETTERS.indexOf(text.charAt(i))];
      total += value < following ? -value : value;
      following = value;
    }
    return BigDecimal.valueOf(total);
  }

  /** Without zeros at the end of the decimals, so that equal numbers are equal objects. */
  static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.scale() > 0 ? value.stripTrailingZeros() : value;
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  private static @Nullable BigDecimal decimal(Pattern pattern, String text) {
    Matcher number = pattern.matcher(text);
    if (text.length() > LONGEST || !number.matches()) {
      return null;
    }
    StringBuilder digits = new StringBuilder();
    for (int i = number.start("whole"); i < number.end("whole"); i++) {
      if (Character.isDigit(text.charAt(i))) {
        digits.append(text.charAt(i));
      }
    }
    if (number.group("decimals") != null) {
      digits.append('.').append(number.group("decimals"));
    }
    BigDecimal value = plain(new BigDecimal(digits.toString()));
    String sign = number.group("sign");
    return sign == null || sign.equals("+") ? value : value.negate();
  }

  private static @Nullable BigDecimal ofFraction(String text) {
    Matcher number = FRACTION.matcher(text);
    if (text.length() > LONGEST || !number.matches()) {
      return null;
    }
    BigDecimal quarters = BigDecimal.valueOf(QUARTERS.indexOf(number.group(2)) + 1L);
    return plain(new BigDecimal("0" + number.group(1)).add(QUARTER.multiply(quarters)));
  }
}
