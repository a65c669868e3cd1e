package fi.sukkula.internal.query.output;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Gives the values of every driver one spelling. */
final class Values {
  private Values() {}

  /** The number without trailing zeros; null for anything else, infinity and NaN included. */
  static @Nullable BigDecimal number(@Nullable Object value) {
    if (value instanceof BigDecimal exact) {
      return exact.stripTrailingZeros();
    }
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? new BigDecimal(number.toString()).stripTrailingZeros()
        : null;
  }

  /** All of the value: numbers without exponents, bytes in hexadecimal, and nothing for NULL. */
  static String text(@Nullable Object value) {
    BigDecimal number = number(value);
    if (number != null) {
      return number.toPlainString();
    } else if (value instanceof byte[] bytes) {
      return "\\x" + HexFormat.of().formatHex(bytes);
    } else if (value instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
    }
    return value == null ? "" : value.toString();
  }
}
