package fi.sukkula.internal.meaning;

import com.google.common.collect.Maps;
import fi.sukkula.internal.io.Normalizer;
import fi.sukkula.internal.meaning.NumeralPhrase.Term;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.GrammaticalNumber;
import fi.sukkula.tree.Quantity;
import fi.sukkula.tree.Span;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the amounts of one sentence: a number or a range, and what it counts. */
final class Amounts {
  private static final Map<String, String> UNITS =
      Map.copyOf(
          Maps.transformValues(MeaningWords.LISTS.pairs("unit"), unit -> unit.replace('_', ' ')));
  private static final Pattern DIGITS =
      Pattern.compile(
          "(?:(?<low>\\d[\\d ,]{0,30})[-–—])?(?<high>\\d(?:[\\d ,]{0,30}\\d)?)(?<unit>[\\p{L}%€$£°/²³]*)(?::\\p{L}+)?");
  private static final Map<String, String> MILLIONS = MeaningWords.LISTS.pairs("million");
  private static final Pattern FRACTION =
      Pattern.compile("(?:(?<whole>\\d{1,3}) )?(?<over>[1-9])/(?<under>[2-9])(?![^ ])");
  private static final int LONGEST_NUMBER = 8;
  private static final int FURTHEST_UNIT = 4;
  private static final Set<WordClass> BEFORE_A_UNIT =
      Set.of(WordClass.ADJ, WordClass.VERB, WordClass.ADV, WordClass.NOUN, WordClass.PROPN);

  /**
   * Words that make one number, or a range within a word.
   *
   * @param first what its first word alone is worth
   * @param end the index after its last word
   */
  private record Row(
      @Nullable BigDecimal low,
      BigDecimal first,
      BigDecimal value,
      int end,
      @Nullable String unit) {}

  private final List<Word> words;
  private final NumeralValues values;

  Amounts(List<Word> words, NumeralValues values) {
    this.words = words;
    this.values = values;
  }

  /** The amount that starts at this index, if any. */
  @Nullable Quantity from(int start) {
    String sign = words.get(start).form().matches("\\p{Sc}") ? unitOf(words.get(start)) : null;
    Row row = row(sign == null ? start : start + 1);
    if (row == null) {
      return null;
    }
    BigDecimal low = row.low();
    Row high =
        low == null
                && row.end() < words.size()
                && MeaningWords.LISTS.get("or").contains(words.get(row.end()).form())
            ? row(row.end() + 1)
            : null;
    if (high != null) {
      low = row.value();
      row = high;
    }
    if (low != null && low.compareTo(row.first()) < 0 && row.first().signum() > 0) {
      // In 5–6 miljoonaa, both ends are millions.
      low =
          WrittenNumbers.plain(
              low.multiply(row.value()).divide(row.first(), MathContext.DECIMAL128));
    }
    String unit = sign == null ? row.unit() : sign;
    Word counted = unit == null ? counted(row.end()) : null;
    unit = counted == null ? unit : unitOf(counted);
    // A score or a code need not rise.
    if (unit == null || (low != null && low.compareTo(row.value()) >= 0)) {
      return null;
    }
    int end = counted == null ? row.end() : counted.id();
    boolean negative =
        low == null
            && start > 0
            && MeaningWords.LISTS.get("negative").contains(words.get(start - 1).lemma());
    int first = negative ? start - 1 : start;
    return new Quantity.Amount(
        new Span(first + 1, end),
        Phrases.text(words.subList(first, end)),
        low != null ? low : negative ? row.value().negate() : row.value(),
        Optional.ofNullable(low == null ? null : row.value()),
        unit);
  }

  /** 5 M€, whose unit may be one word or two. */
  private @Nullable Row inMillions(@Nullable BigDecimal low, BigDecimal number, int next) {
    for (int end = next + 1; end <= Math.min(words.size(), next + 2); end++) {
      String unit = MILLIONS.get(Normalizer.lowerCase(Phrases.text(words.subList(next, end))));
      if (unit != null) {
        return new Row(low, number, WrittenNumbers.plain(number.movePointRight(6)), end, unit);
      }
    }
    return null;
  }

  private @Nullable Row row(int start) {
    if (start >= words.size() || NumeralValues.isOrdinal(words.get(start))) {
      return null;
    }
    Word word = words.get(start);
    BigDecimal first = values.ownValue(word);
    BigDecimal low = null;
    Matcher fraction =
        FRACTION.matcher(Phrases.text(words.subList(start, Math.min(words.size(), start + 2))));
    if (fraction.lookingAt()) {
      BigDecimal value =
          new BigDecimal(fraction.group("over"))
              .divide(new BigDecimal(fraction.group("under")), MathContext.DECIMAL32);
      value =
          fraction.group("whole") == null
              ? value
              : value.add(new BigDecimal(fraction.group("whole")));
      return value.compareTo(BigDecimal.ONE) >= 0 && fraction.group("whole") == null
          ? null
          : new Row(null, value, value, start + (fraction.group("whole") == null ? 1 : 2), null);
    }
    Matcher digits = DIGITS.matcher(word.form());
    if (digits.matches()) {
      first = WrittenNumbers.ofDigits(digits.group("high"));
      low = digits.group("low") == null ? null : WrittenNumbers.ofDigits(digits.group("low"));
      String unit = UNITS.get(Normalizer.lowerCase(digits.group("unit")));
      if (first != null && unit != null) {
        return new Row(low, first, first, start + 1, unit);
      }
    }
    // Sadat and tuhannet are no exact numbers.
    if (first == null
        || (word.features().has(GrammaticalNumber.PLURAL) && NumeralPhrase.isUnit(word, first))) {
      return null;
    }
    Row millions = inMillions(low, first, start + 1);
    if (millions != null) {
      return millions;
    }
    List<Term> terms = new ArrayList<>(List.of(new Term(word, first)));
    Row longest = new Row(low, first, first, start + 1, null);
    for (int at = start + 1; at < Math.min(words.size(), start + LONGEST_NUMBER); at++) {
      BigDecimal own = values.ownValue(words.get(at));
      if (own == null && !words.get(at).lemma().equals("ja")) {
        break;
      }
      terms.add(new Term(words.get(at), own));
      BigDecimal whole = own == null ? null : NumeralPhrase.valueOf(terms);
      longest = whole == null ? longest : new Row(low, first, whole, at + 1, null);
    }
    return longest;
  }

  /** A listed unit right after the number, or else the noun that the tree says it counts. */
  private @Nullable Word counted(int end) {
    if (end < words.size() && listedUnit(words.get(end)) != null) {
      return words.get(end);
    }
    Word number = words.get(end - 1);
    boolean year = number.form().matches("(?:1[89]|20)\\d\\d");
    return number
        .head()
        .filter(
            noun ->
                Trees.is(number, "nummod")
                    && noun.id() > end
                    && noun.id() <= end + FURTHEST_UNIT
                    && noun.wordClass() == WordClass.NOUN
                    && !noun.form().startsWith("-")
                    && words.subList(end, noun.id() - 1).stream()
                        .allMatch(between -> BEFORE_A_UNIT.contains(between.wordClass()))
                    && (!year || noun.features().has(Case.PARTITIVE)))
        .orElse(null);
  }

  private static String unitOf(Word word) {
    return Objects.requireNonNullElse(listedUnit(word), word.lemma());
  }

  private static @Nullable String listedUnit(Word word) {
    String written = UNITS.get(Normalizer.lowerCase(word.form()).replaceFirst(":.*|\\.$", ""));
    return written == null && UNITS.containsValue(word.lemma()) ? word.lemma() : written;
  }
}
