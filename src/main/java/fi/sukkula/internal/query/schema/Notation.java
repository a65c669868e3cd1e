package fi.sukkula.internal.query.schema;

import fi.sukkula.internal.query.schema.Column.Kind;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A way in which people store a number, a date or a truth value. */
public enum Notation {
  BLANK(null, "[ \t\u00a0]*"),
  /** How exports write a missing number or date. */
  NOTHING(null, "null|NULL|N/A|NA|n/a|-|–"),
  DIGITS(Kind.NUMBER, " *[-+]?\\d+ *"),
  DECIMAL_POINT(Kind.NUMBER, " *[-+]?\\d*\\.\\d+([eE][-+]?\\d{1,2})? *"),
  DECIMAL_COMMA(Kind.NUMBER, " *[-+]?\\d*,\\d+ *"),
  /** With spaces between the thousands, a true minus sign or a euro sign. */
  TYPESET(
      Kind.NUMBER,
      "[ \u00a0\u202f]*[-+−]?(\\d{1,3}([ \u00a0\u202f]\\d{3})*|\\d+)([.,]\\d+)?[ \u00a0\u202f]*€? *"),
  ISO_DATE(Kind.DATE, "(?<y>\\d{4})-(?<m>\\d\\d)-(?<d>\\d\\d)( .*)?"),
  ISO_WITH_T(Kind.DATE, "(?<y>\\d{4})-(?<m>\\d\\d)-(?<d>\\d\\d)T.*"),
  FINNISH_DATE(Kind.DATE, " *(?<d>\\d\\d?)\\.(?<m>\\d\\d?)\\.(?<y>\\d{4}) *"),
  FINNISH_TIME(
      Kind.DATE,
      " *(?<d>\\d\\d?)\\.(?<m>\\d\\d?)\\.(?<y>\\d{4}) (klo )?\\d\\d?([.:]\\d\\d){1,2} *"),
  COMPACT_DATE(Kind.DATE, "(?<y>1[89]\\d\\d|2[01]\\d\\d)(?<m>\\d\\d)(?<d>\\d\\d)"),
  EPOCH_SECONDS(Kind.DATE, "-?\\d{9}|-?[1-3]\\d{9}"),
  EPOCH_MILLISECONDS(Kind.DATE, "-?\\d{11,12}|-?[1-3]\\d{12}"),
  YES(Kind.YES_NO, "(?iu) *(kyllä|k|yes|y|true|t|tosi|1) *"),
  NO(Kind.YES_NO, "(?iu) *(ei|e|no|n|false|f|epätosi|0) *");

  private final @Nullable Kind kind;
  private final Pattern pattern;

  Notation(@Nullable Kind kind, String pattern) {
    this.kind = kind;
    this.pattern = Pattern.compile(pattern);
  }

  /** The notation of a value of this kind of column; null if it can be no such value. */
  public static @Nullable Notation of(String value, Kind kind) {
    Kind family =
        switch (kind) {
          case YEAR -> Kind.NUMBER;
          case BOOLEAN -> Kind.YES_NO;
          default -> kind;
        };
    for (Notation notation : values()) {
      if ((notation == BLANK
              || notation.kind == family
              || (notation == NOTHING && (family == Kind.NUMBER || family == Kind.DATE)))
          && notation.fits(value)) {
        return notation;
      }
    }
    return null;
  }

  public boolean isEpoch() {
    return this == EPOCH_SECONDS || this == EPOCH_MILLISECONDS;
  }

  private boolean fits(String value) {
    Matcher found = pattern.matcher(value);
    if (!found.matches()) {
      return false;
    } else if (kind != Kind.DATE || isEpoch()) {
      return true;
    }
    int month = Integer.parseInt(found.group("m"));
    return month >= 1
        && month <= 12
        && YearMonth.of(Integer.parseInt(found.group("y")), month)
            .isValidDay(Integer.parseInt(found.group("d")));
  }
}
