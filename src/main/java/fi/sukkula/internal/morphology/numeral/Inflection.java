package fi.sukkula.internal.morphology.numeral;

import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.GrammaticalNumber;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the 28 pairs of number and case that a numeral has. A set of them is an int with the
 * {@link #bit} of each, so that agreement is cheap to check.
 *
 * @param index its place in {@link #ALL}
 * @param number the number that the numeral is said to have
 * @param grammaticalCase its case
 * @param tags the features by which the paradigms know the form
 */
public record Inflection(int index, GrammaticalNumber number, Case grammaticalCase, long tags) {
  static final List<Inflection> ALL = all();
  static final int ANY = (1 << ALL.size()) - 1;
  public static final Inflection NOMINATIVE = of(GrammaticalNumber.SINGULAR, Case.NOMINATIVE);
  public static final Inflection PARTITIVE = of(GrammaticalNumber.SINGULAR, Case.PARTITIVE);

  /** The set of those that look singular. */
  static final int SINGULARS = singulars();

  private static int singulars() {
    int set = 0;
    for (Inflection each : ALL) {
      set |= (each.tags & Tags.NUMBER) == Tags.SINGULAR ? each.bit() : 0;
    }
    return set;
  }

  private static List<Inflection> all() {
    List<Inflection> all = new ArrayList<>();
    for (Case each : Case.values()) {
      long tags = Tags.bits("Case", each.value());
      switch (each) {
        case ACCUSATIVE -> {}
        // These two have one form for both numbers, and it looks plural.
        case COMITATIVE, INSTRUCTIVE -> {
          long shared = each == Case.COMITATIVE ? tags : tags | Tags.PLURAL;
          all.add(new Inflection(all.size(), GrammaticalNumber.PLURAL, each, shared));
          all.add(new Inflection(all.size(), GrammaticalNumber.SINGULAR, each, shared));
        }
        default -> {
          all.add(
              new Inflection(all.size(), GrammaticalNumber.SINGULAR, each, tags | Tags.SINGULAR));
          all.add(new Inflection(all.size(), GrammaticalNumber.PLURAL, each, tags | Tags.PLURAL));
        }
      }
    }
    return List.copyOf(all);
  }

  public static Inflection of(GrammaticalNumber number, Case grammaticalCase) {
    for (Inflection each : ALL) {
      if (each.number == number && each.grammaticalCase == grammaticalCase) {
        return each;
      }
    }
    throw new IllegalArgumentException("numerals have no " + grammaticalCase);
  }

  /** The set of those that a form with these features stands for. */
  public static int setOf(long features) {
    int set = 0;
    for (Inflection each : ALL) {
      set |= (features & Tags.settled(each.tags)) == each.tags ? each.bit() : 0;
    }
    return set;
  }

  /** The first of a set that is not empty. */
  public static Inflection first(int set) {
    return ALL.get(Integer.numberOfTrailingZeros(set));
  }

  public int bit() {
    return 1 << index;
  }

  public InflectedNumber of(long value, NumeralKind kind) {
    return new InflectedNumber(value, kind, this);
  }
}
