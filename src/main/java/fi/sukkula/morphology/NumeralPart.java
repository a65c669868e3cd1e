package fi.sukkula.morphology;

import org.jspecify.annotations.Nullable;

/**
 * The place of one word in a numeral, as {@link NumeralGrammar} lays it out.
 *
 * @param value the digit or unit that the word names
 * @param series which of that number's words it is
 * @param role how it takes part in the numeral's inflection
 */
record NumeralPart(long value, Series series, Role role) {
  /** The words of one number, in the order in which {@link NumberNames} lists them. */
  enum Series {
    CARDINAL,
    ORDINAL,
    /** Yhdes and kahdes, for ensimmäinen and toinen inside a numeral. */
    INNER_ORDINAL
  }

  /** The rules of agreement. */
  enum Role {
    AGREEING,
    /** A unit after a multiplier, which is partitive in the nominative singular: kaksi-sataa. */
    MULTIPLIED,
    /** The -toista of 11 to 19, which never changes. */
    TEEN,
    /** A part before the only one that a singular ordinal inflects: sata-viidennen. */
    PREFIX,
    /** A multiplied unit in that place: kaksi-sataa-viidennen. */
    MULTIPLIED_PREFIX,
    /** A part of an approximative, which serves as nominative and as partitive. */
    APPROXIMATING;

    /** What the part shows when the whole is so inflected; null if the whole cannot be. */
    @Nullable Inflection shown(Inflection whole) {
      boolean nominative = whole.index() == Inflection.NOMINATIVE.index();
      boolean singular = (whole.tags() & Tags.NUMBER) == Tags.SINGULAR;
      return switch (this) {
        case AGREEING -> whole;
        case MULTIPLIED -> nominative ? Inflection.PARTITIVE : whole;
        case TEEN -> Inflection.NOMINATIVE;
        case PREFIX -> singular ? Inflection.NOMINATIVE : null;
        case MULTIPLIED_PREFIX -> singular ? Inflection.PARTITIVE : null;
        case APPROXIMATING ->
            nominative || whole.index() == Inflection.PARTITIVE.index()
                ? Inflection.PARTITIVE
                : null;
      };
    }
  }
}
