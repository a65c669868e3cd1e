package fi.sukkula.internal.meaning;

import fi.sukkula.tree.Case;
import fi.sukkula.tree.Features;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Word;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies and adds a row of words that could not be written as one numeral, because it has
 * digits, halves or abbreviations: 2,5 miljoonaa, kaksi ja puoli, 3 mrd. 200 milj.
 */
final class NumeralPhrase {
  /** A word with its own value, which is null for ja. */
  record Term(Word word, @Nullable BigDecimal value) {}

  /** A finished stretch, and the unit below which a remainder may follow it; zero if none may. */
  private record Sum(BigDecimal value, BigDecimal room) {}

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Deque<Sum> sums = new ArrayDeque<>();

  private NumeralPhrase() {}

  /** The value of the row, or null if it is not one number. */
  static @Nullable BigDecimal valueOf(List<Term> terms) {
    NumeralPhrase phrase = new NumeralPhrase();
    Word previous = null;
    boolean afterAnd = false;
    for (Term term : terms) {
      BigDecimal value = term.value();
      if (value != null) {
        if ((previous != null && !agree(previous, term.word()))
            || NumeralValues.isOrdinal(term.word())
            || !phrase.take(term.word(), value, afterAnd)) {
          return null;
        }
        previous = term.word();
      }
      afterAnd = value == null;
    }
    BigDecimal total = BigDecimal.ZERO;
    for (Sum sum : phrase.sums) {
      if (total.signum() != 0 && total.compareTo(sum.room()) >= 0) {
        return null;
      }
      total = total.add(sum.value());
    }
    return WrittenNumbers.plain(total);
  }

  /** Whether a word with this value is kymmenen, sata, tuhat or a larger unit. */
  static boolean isUnit(Word word, BigDecimal value) {
    return value.compareTo(BigDecimal.TEN) >= 0
        && value.stripTrailingZeros().precision() == 1
        && value.toPlainString().charAt(0) == '1'
        && Character.isLetter(word.form().charAt(0));
  }

  private boolean take(Word word, BigDecimal value, boolean afterAnd) {
    Sum last = sums.peek();
    boolean unit = isUnit(word, value);
    if (last == null) {
      sums.push(new Sum(value, unit ? value : BigDecimal.ZERO));
    } else if (afterAnd && value.compareTo(HALF) == 0) {
      // After a unit, the half would be of that unit: miljoona ja puoli.
      sums.push(new Sum(sums.pop().value().add(HALF), BigDecimal.ZERO));
      return last.room().signum() == 0 && last.value().scale() == 0;
    } else if (unit && !afterAnd && last.room().compareTo(value) < 0) {
      return multiply(word, value);
    } else {
      sums.push(new Sum(value, unit ? value : BigDecimal.ZERO));
      return value.signum() > 0 && value.compareTo(last.room()) < 0;
    }
    return true;
  }

  private boolean multiply(Word word, BigDecimal unit) {
    BigDecimal multiplier = sums.pop().value();
    while (!sums.isEmpty() && sums.element().room().compareTo(unit) < 0) {
      multiplier = multiplier.add(sums.pop().value());
    }
    sums.push(new Sum(multiplier.multiply(unit), unit));
    // In "vuonna 2010 miljoona ihmistä" the year would call for a partitive if it multiplied.
    Features features = word.features();
    boolean nominative =
        features.has(Case.NOMINATIVE)
            && features.has(GrammaticalNumber.SINGULAR)
            && features.value("Abbr").isEmpty();
    return !nominative || multiplier.compareTo(BigDecimal.ONE) == 0;
  }

  /** Yksi sadasta is two numbers. The grammatical cases mix, as in kaksi miljoonaa. */
  private static boolean agree(Word one, Word other) {
    Optional<Case> first = one.features().get(Case.class);
    Optional<Case> second = other.features().get(Case.class);
    return first.isEmpty()
        || second.isEmpty()
        || first.equals(second)
        || other.features().value("Abbr").isPresent()
        || (isGrammatical(first.get()) && isGrammatical(second.get()));
  }

  private static boolean isGrammatical(Case which) {
    return which == Case.NOMINATIVE || which == Case.GENITIVE || which == Case.PARTITIVE;
  }
}
