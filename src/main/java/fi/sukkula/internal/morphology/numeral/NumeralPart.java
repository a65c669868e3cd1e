package fi.sukkula.internal.morphology.numeral;

import org.jspecify.annotations.Nullable;

/**
 * The place of one word in a numeral, as {@link NumeralGrammar} lays it out.
 *
 * @param value the digit or unit that the word names
 * @param series which of that number's words it is
 * @param role how it takes part in the numeral's inflection
 */
public record NumeralPart(long value, Series series, Role role) {
  /** The words of one number, in the order in which {@link NumberNames} lists them. */
  public enum Series {
    CARDINAL,
    ORDINAL,
    /** Yhdes and kahdes, for ensimmäinen and toinen inside a numeral. */
    INNER_ORDINAL
  }

  /** The rules of agreement. */
  public enum Role {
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

    /** The inverse of {@link #shown}, for sets: the wholes in which the part shows one of these. */
    int wholes(int own) {
      int nominative = Inflection.NOMINATIVE.bit();
      int partitive = Inflection.PARTITIVE.bit();
      boolean isNominative = (own & nominative) != 0;
      boolean isPartitive = (own & partitive) != 0;
      return switch (this) {
        case AGREEING -> own;
        case MULTIPLIED -> isPartitive ? own | nominative : own & ~nominative;
        case TEEN -> isNominative ? Inflection.ANY : 0;
        case PREFIX -> isNominative ? Inflection.SINGULARS : 0;
        case MULTIPLIED_PREFIX -> isPartitive ? Inflection.SINGULARS : 0;
        case APPROXIMATING -> isPartitive ? nominative | partitive : 0;
      };
    }

    /** What the part shows when the whole is so inflected; null if the whole cannot be. */
    public @Nullable Inflection shown(Inflection whole) {
      boolean nominative = whole.index() == Inflection.NOMINATIVE.index();
      boolean singular = (whole.bit() & Inflection.SINGULARS) != 0;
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
