package fi.sukkula.tree;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Optional;

/** A date, a time or an amount in a sentence, or a range of them. */
public sealed interface Quantity {
  /** The ids of its first and last word. */
  Span span();

  /** As the sentence has it. */
  String text();

  /** The value, or the start of a range. */
  Object value();

  /** The end of a range. */
  Optional<?> upTo();

  /** What is counted, or how fine a date or time is. */
  String unit();

  /**
   * <i>5–6 miljoonaa euroa</i>.
   *
   * @param unit a lemma, with signs and abbreviations spelled out: {@code euro}
   */
  record Amount(Span span, String text, BigDecimal value, Optional<BigDecimal> upTo, String unit)
      implements Quantity {}

  /**
   * <i>15. maaliskuuta 2021</i>.
   *
   * @param value in ISO 8601, as far as the text tells: {@code 2021-03-15}, {@code 2021-03}, {@code
   *     2021}, {@code --03-15}, {@code --03}
   * @param unit {@code day}, {@code month}, {@code year}, {@code decade} or {@code century}
   */
  record Date(Span span, String text, String value, Optional<String> upTo, String unit)
      implements Quantity {}

  /**
   * <i>klo 12.30</i>.
   *
   * @param unit {@code hour}, {@code minute} or {@code second}
   */
  record Time(Span span, String text, LocalTime value, Optional<LocalTime> upTo, String unit)
      implements Quantity {}
}
