package fi.sukkula.morphology;

import fi.sukkula.internal.morphology.numeral.Numerals;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.GrammaticalNumber;
import java.util.List;
import java.util.Objects;

/**
 * A number with its inflection, written {@code 29+Ord+Pl+Gen}. {@link Morphology#spellNumeral}
 * turns it into words and {@link Morphology#readNumeral} back.
 *
 * @param value from zero to {@link #MAX_VALUE}
 * @param kind how the number is used
 * @param number singular or plural
 * @param grammaticalCase any case but the accusative, which numerals lack
 */
public record Numeral(long value, Kind kind, GrammaticalNumber number, Case grammaticalCase) {
  /** The largest value. */
  public static final long MAX_VALUE = Numerals.MAX_VALUE;

  /** How a number is used. */
  public enum Kind {
    /** How many: <i>kaksikymmentä</i>, {@code 20+Sg+Nom}. */
    CARDINAL,
    /** Which in order: <i>kahdeskymmenes</i>, {@code 20+Ord+Sg+Nom}. */
    ORDINAL,
    /** Up to one unit short of the value: <i>toistakymmentä</i>, {@code ~20+Sg+Nom}. */
    APPROXIMATIVE
  }

  /**
   * Checks the parts.
   *
   * @throws IllegalArgumentException if the value is out of range or the case is the accusative
   */
  public Numeral {
    Objects.requireNonNull(kind, "kind");
    Objects.requireNonNull(number, "number");
    Objects.requireNonNull(grammaticalCase, "grammaticalCase");
    if (value < 0 || value > MAX_VALUE) {
      throw outOfRange(Long.toString(value));
    }
    if (grammaticalCase == Case.ACCUSATIVE) {
      throw new IllegalArgumentException("numerals have no accusative; use Nom or Gen");
    }
  }

  /**
   * Reads what {@link #toString} writes: {@code ~} for an approximative, the value, {@code +Ord}
   * for an ordinal, {@code +Sg} or {@code +Pl}, and the case by its UD name.
   *
   * @throws IllegalArgumentException with a line on what is wrong
   */
  public static Numeral parse(String text) {
    boolean approximative = text.startsWith("~");
    List<String> fields = List.of(text.substring(approximative ? 1 : 0).split("\\+", -1));
    long value = parseValue(fields.get(0));
    boolean ordinal = fields.size() > 1 && fields.get(1).equals("Ord");
    if (approximative && ordinal) {
      throw new IllegalArgumentException("an approximative cannot be an ordinal");
    }
    List<String> tags = fields.subList(ordinal ? 2 : 1, fields.size());
    if (tags.size() < 2) {
      throw new IllegalArgumentException(
          "expected a number and a case after the value, as in 29+Sg+Gen or 29+Ord+Pl+Gen");
    }
    GrammaticalNumber number = parseNumber(tags.get(0));
    Case grammaticalCase = parseCase(tags.get(1));
    if (tags.size() > 2) {
      throw unknownTag(tags.get(2), "nothing after the case");
    }
    Kind kind = approximative ? Kind.APPROXIMATIVE : ordinal ? Kind.ORDINAL : Kind.CARDINAL;
    return new Numeral(value, kind, number, grammaticalCase);
  }

  private static long parseValue(String digits) {
    if (!digits.matches("-?[0-9]+")) {
      throw new IllegalArgumentException(
          "expected a whole number before the tags but found '" + digits + "'");
    }
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException e) {
      throw outOfRange(digits);
    }
  }

  private static GrammaticalNumber parseNumber(String tag) {
    return switch (tag) {
      case "Sg" -> GrammaticalNumber.SINGULAR;
      case "Pl" -> GrammaticalNumber.PLURAL;
      default -> throw unknownTag(tag, "Sg or Pl, after Ord if it is an ordinal");
    };
  }

  private static Case parseCase(String tag) {
    for (Case known : Case.values()) {
      if (known.value().equals(tag)) {
        return known;
      }
    }
    throw unknownTag(tag, "a case: Nom Gen Par Ess Tra Ine Ela Ill Ade Abl All Abe Com Ins");
  }

  private static IllegalArgumentException unknownTag(String tag, String expected) {
    return new IllegalArgumentException("unknown tag '" + tag + "'; expected " + expected);
  }

  private static IllegalArgumentException outOfRange(String value) {
    return new IllegalArgumentException(
        value + " is out of range; numerals go from 0 to " + MAX_VALUE);
  }

  /** The notation that {@link #parse} reads. */
  @Override
  public String toString() {
    return (kind == Kind.APPROXIMATIVE ? "~" : "")
        + value
        + (kind == Kind.ORDINAL ? "+Ord" : "")
        + (number == GrammaticalNumber.SINGULAR ? "+Sg+" : "+Pl+")
        + grammaticalCase.value();
  }
}
