package fi.sukkula.internal.morphology.numeral;

import fi.sukkula.internal.morphology.numeral.NumeralPart.Role;
import fi.sukkula.internal.morphology.numeral.NumeralPart.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The one description of numerals, after Karttunen: a number is a multiplier, a unit and a
 * remainder, where the first and the last are numbers again. It gives a value's shapes, the rows of
 * parts that express it, with the usual one first. Generation spells them, and analysis accepts a
 * row of words only if it is a shape of the value that the words add up to.
 */
final class NumeralGrammar {
  /** The first value that would need a unit beyond biljoona. */
  static final long LIMIT = 1_000_000_000_000_000L;

  private static final long[] UNITS = {1_000_000_000_000L, 1_000_000_000, 1_000_000, 1000, 100, 10};
  private static final List<List<NumeralPart>> NOTHING = List.of(List.of());
  private static final NumeralPart TEEN = new NumeralPart(10, Series.CARDINAL, Role.TEEN);

  private static final int GROUP = 1000;
  private static final int PLACES = Place.values().length;

  /** The shapes below a thousand, of which all others are made, kept once they are laid out. */
  private static final AtomicReferenceArray<@Nullable List<List<NumeralPart>>> GROUPS =
      new AtomicReferenceArray<>(Style.values().length * PLACES * GROUP);

  /** The words and roles of the parts in a stretch of a numeral. */
  private enum Style {
    CARDINAL(Series.CARDINAL, Role.AGREEING, Role.MULTIPLIED),
    ORDINAL(Series.ORDINAL, Role.AGREEING, Role.AGREEING),
    PREFIX(Series.CARDINAL, Role.PREFIX, Role.MULTIPLIED_PREFIX),
    APPROXIMATING(Series.ORDINAL, Role.APPROXIMATING, Role.APPROXIMATING);

    final Series series;
    final Role plain;
    final Role multiplied;

    Style(Series series, Role plain, Role multiplied) {
      this.series = series;
      this.plain = plain;
      this.multiplied = multiplied;
    }
  }

  /** Where a number stands, which chooses between toinen and kahdes. */
  private enum Place {
    ALONE,
    REMAINDER,
    MULTIPLIER,
    REMAINDER_OF_MULTIPLIER;

    Place remainder() {
      return this == ALONE || this == REMAINDER ? REMAINDER : REMAINDER_OF_MULTIPLIER;
    }
  }

  /** One way to see a number. A multiplier of one and a remainder of zero are left unsaid. */
  private record Split(long multiplier, long unit, long remainder) {
    static Split at(long unit, long value) {
      return new Split(value / unit, unit, value % unit);
    }
  }

  private NumeralGrammar() {}

  static List<List<NumeralPart>> shapes(long value, NumeralKind kind) {
    return either(beginningWithOrdinal(value, kind), beginningWithCardinal(value, kind));
  }

  static List<List<NumeralPart>> beginningWithCardinal(long value, NumeralKind kind) {
    return switch (kind) {
      case CARDINAL -> number(value, Style.CARDINAL, Place.ALONE);
      case ORDINAL -> ordinalAtTheEnd(value, Place.ALONE);
      case APPROXIMATIVE -> List.of();
    };
  }

  static List<List<NumeralPart>> beginningWithOrdinal(long value, NumeralKind kind) {
    return switch (kind) {
      case CARDINAL -> List.of();
      case ORDINAL -> number(value, Style.ORDINAL, Place.ALONE);
      case APPROXIMATIVE -> approximative(value);
    };
  }

  /** By the largest unit that fits, and 1100 to 1999 also by hundreds: yhdeksäntoistasataa. */
  private static List<Split> splits(long value) {
    if (value >= 1100 && value < 2000) {
      return List.of(Split.at(1000, value), Split.at(100, value));
    }
    for (long unit : UNITS) {
      if (value >= unit && !isTeen(value)) {
        return List.of(Split.at(unit, value));
      }
    }
    return List.of();
  }

  private static boolean isTeen(long value) {
    return value > 10 && value < 20;
  }

  private static List<List<NumeralPart>> number(long value, Style style, Place place) {
    if (value >= GROUP) {
      return layOut(value, style, place);
    }
    int key = (style.ordinal() * PLACES + place.ordinal()) * GROUP + (int) value;
    List<List<NumeralPart>> shapes = GROUPS.get(key);
    if (shapes == null) {
      shapes = layOut(value, style, place);
      GROUPS.set(key, shapes);
    }
    return shapes;
  }

  private static List<List<NumeralPart>> layOut(long value, Style style, Place place) {
    if (value < 10) {
      return digit(value, style, place);
    }
    if (isTeen(value)) {
      return then(digit(value - 10, style, Place.MULTIPLIER), only(TEEN));
    }
    List<List<NumeralPart>> shapes = List.of();
    for (Split split : splits(value)) {
      List<List<NumeralPart>> remainder =
          split.remainder() == 0 ? NOTHING : number(split.remainder(), style, place.remainder());
      shapes = either(shapes, then(product(split, style, style), remainder));
    }
    return shapes;
  }

  private static List<List<NumeralPart>> product(Split split, Style multiplier, Style unit) {
    return split.multiplier() == 1
        ? only(new NumeralPart(split.unit(), unit.series, unit.plain))
        : then(
            number(split.multiplier(), multiplier, Place.MULTIPLIER),
            only(new NumeralPart(split.unit(), unit.series, unit.multiplied)));
  }

  private static List<List<NumeralPart>> digit(long value, Style style, Place place) {
    List<List<NumeralPart>> free = only(new NumeralPart(value, style.series, style.plain));
    if (style.series == Series.CARDINAL || value > 2) {
      return free;
    }
    List<List<NumeralPart>> inner = only(new NumeralPart(value, Series.INNER_ORDINAL, style.plain));
    return switch (place) {
      case ALONE -> free;
      case REMAINDER -> either(free, inner);
      case MULTIPLIER -> inner;
      case REMAINDER_OF_MULTIPLIER -> either(inner, free);
    };
  }

  /**
   * A cardinal in the nominative, then the only part that is ordinal and inflects. That is the last
   * remainder (sata-kahdeskymmenes) or just its unit (satakaksi-kymmenes).
   */
  private static List<List<NumeralPart>> ordinalAtTheEnd(long value, Place place) {
    List<Split> splits = splits(value);
    if (splits.isEmpty()) {
      return place == Place.ALONE ? List.of() : number(value, Style.ORDINAL, place);
    }
    List<List<NumeralPart>> shapes = List.of();
    for (Split split : splits) {
      if (split.remainder() > 0) {
        List<List<NumeralPart>> rest = ordinalAtTheEnd(split.remainder(), Place.REMAINDER);
        shapes = either(shapes, then(product(split, Style.PREFIX, Style.PREFIX), rest));
        continue;
      }
      if (place != Place.ALONE) {
        shapes = either(shapes, product(split, Style.ORDINAL, Style.ORDINAL));
      }
      if (split.multiplier() > 1) {
        shapes = either(shapes, product(split, Style.PREFIX, Style.ORDINAL));
      }
    }
    return shapes;
  }

  /**
   * A cardinal unit without a remainder, whose multiplier is an approximative itself
   * (viidettäsataa-tuhatta) or an ordinal (viidettä-sataa).
   */
  private static List<List<NumeralPart>> approximative(long value) {
    List<List<NumeralPart>> shapes = List.of();
    for (Split split : splits(value)) {
      if (split.multiplier() > 1 && split.remainder() == 0) {
        List<List<NumeralPart>> multiplier =
            either(
                approximative(split.multiplier()),
                number(split.multiplier(), Style.APPROXIMATING, Place.ALONE));
        NumeralPart unit = new NumeralPart(split.unit(), Series.CARDINAL, Role.APPROXIMATING);
        shapes = either(shapes, then(multiplier, only(unit)));
      }
    }
    return shapes;
  }

  private static List<List<NumeralPart>> only(NumeralPart part) {
    return List.of(List.of(part));
  }

  private static List<List<NumeralPart>> either(
      List<List<NumeralPart>> usual, List<List<NumeralPart>> other) {
    return usual.isEmpty() ? other : joined(usual, other);
  }

  private static List<List<NumeralPart>> then(
      List<List<NumeralPart>> firsts, List<List<NumeralPart>> seconds) {
    if (firsts.size() == 1 && seconds.size() == 1) {
      return List.of(joined(firsts.get(0), seconds.get(0)));
    }
    List<List<NumeralPart>> shapes = new ArrayList<>(firsts.size() * seconds.size());
    for (List<NumeralPart> first : firsts) {
      for (List<NumeralPart> second : seconds) {
        shapes.add(joined(first, second));
      }
    }
    return shapes;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<T> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }
}
