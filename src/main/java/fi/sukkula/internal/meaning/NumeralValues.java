package fi.sukkula.internal.meaning;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import fi.sukkula.internal.meaning.NumeralPhrase.Term;
import fi.sukkula.internal.morphology.WordForms;
import fi.sukkula.internal.morphology.numeral.InflectedNumber;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.Word;
import fi.sukkula.tree.WordClass;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Gives each numeral of a tree its value, and the head of a numeral of several words the value of
 * them all. For many threads.
 */
final class NumeralValues {
  /** How far from its head a word of one numeral may stand. */
  private static final int REACH = 24;

  private static final int CACHED_FORMS = 5_000;
  private static final int LONGEST_CACHED = 64;

  private final WordForms morphology;
  private final Cache<String, Optional<BigDecimal>> byWord =
      CacheBuilder.newBuilder().maximumSize(CACHED_FORMS).build();

  NumeralValues(WordForms morphology) {
    this.morphology = morphology;
  }

  /** The value, with no zeros at the end of its decimals; null if the word is no numeral. */
  @Nullable BigDecimal of(Word word) {
    BigDecimal own = ownValue(word);
    return own == null || word.span().first() == word.span().last() ? own : wholeValue(word, own);
  }

  static boolean isOrdinal(Word word) {
    return word.features().value("NumType").orElse("").equals("Ord");
  }

  @Nullable BigDecimal ownValue(Word word) {
    return switch (word.wordClass()) {
      case NUM -> numeralValue(word);
      case ADJ -> isOrdinal(word) ? numeralValue(word) : morphology.numberOfLemma(word.lemma());
      case PROPN -> isOrdinal(word) || numbersAName(word) ? numeralValue(word) : null;
      case NOUN -> nounValue(word);
      case SYM ->
          WrittenNumbers.isFraction(word.form().charAt(0))
              ? WrittenNumbers.ofDigits(word.form())
              : null;
      default -> null;
    };
  }

  /**
   * Nolla, miljoona and kaksikymmentäviidelle are numbers even when tagged as nouns. Kuusi, pari
   * and puoli are then other words, unless they count something.
   */
  private @Nullable BigDecimal nounValue(Word word) {
    BigDecimal value = morphology.numberOfLemma(word.lemma());
    boolean small = value != null && value.signum() > 0 && value.compareTo(BigDecimal.TEN) < 0;
    return small && !counts(word) ? null : value;
  }

  /** The III of Kustaa III:n is often tagged as a name. A single letter may be an initial. */
  private static boolean numbersAName(Word word) {
    String lemma = word.lemma();
    return lemma.length() > 1
        && "IVX".indexOf(lemma.charAt(0)) >= 0
        && word.label().startsWith("flat")
        && WrittenNumbers.ofRoman(lemma) != null;
  }

  private static boolean counts(Word word) {
    return word.label().equals("nummod") || word.label().equals("compound");
  }

  /** The form is asked first, since a treebank's lemma may have lost something: kaksi#kymmenen. */
  private @Nullable BigDecimal numeralValue(Word word) {
    String form = word.form();
    if (Character.isLetter(form.charAt(0))) {
      BigDecimal value = numberOfWord(form);
      value = value == null ? numberOfWord(word.lemma()) : value;
      return value == null ? WrittenNumbers.ofRoman(form) : value;
    }
    BigDecimal value = WrittenNumbers.ofDigits(form);
    if (value != null) {
      return value;
    }
    // An ending without its colon, as in 5ssä, is known by the lemma.
    if (Character.isLetter(form.charAt(form.length() - 1))) {
      return WrittenNumbers.ofDigits(word.lemma());
    }
    return measures(word) ? WrittenNumbers.withDecimalPoint(form) : null;
  }

  private @Nullable BigDecimal numberOfWord(String word) {
    Optional<BigDecimal> value = byWord.getIfPresent(word);
    if (value == null) {
      value = Optional.ofNullable(morphology.numberOfWord(word));
      if (word.length() <= LONGEST_CACHED) {
        byWord.put(word, value);
      }
    }
    return value.orElse(null);
  }

  /** Whether it counts the next word, which tells 2.5 metriä from the second of May. */
  private static boolean measures(Word word) {
    Word head = word.head().orElse(word);
    return counts(word)
        && head.id() == word.id() + 1
        && (head.features().has(Case.PARTITIVE)
            || head.features().has(Case.GENITIVE)
            || head.features().value("Abbr").isPresent()
            || head.wordClass() == WordClass.NUM
            || head.wordClass() == WordClass.SYM);
  }

  /** The value of the longest row of words around the head that makes one number. */
  private @Nullable BigDecimal wholeValue(Word head, BigDecimal own) {
    Map<Integer, Term> members = new HashMap<>();
    gather(new Term(head, own), head.id(), members);
    int first = head.id();
    while (members.containsKey(first - 1)) {
      first--;
    }
    List<Term> row = new ArrayList<>();
    for (int id = first; members.containsKey(id); id++) {
      row.add(members.get(id));
    }
    int place = head.id() - first;
    for (int start = 0; start <= place; start++) {
      for (int end = row.size(); end > place && end > start + 1; end--) {
        List<Term> terms = row.subList(start, end);
        BigDecimal value = isComplete(terms, head) ? rowValue(terms) : null;
        if (value != null) {
          return value;
        }
      }
    }
    return NumeralPhrase.isUnit(head, own) && hasMultiplierWithoutValue(head) ? null : own;
  }

  private void gather(Term term, int centre, Map<Integer, Term> members) {
    members.put(term.word().id(), term);
    for (Word dependant : term.word().dependants()) {
      if (Math.abs(dependant.id() - centre) > REACH) {
        continue;
      }
      BigDecimal value = ownValue(dependant);
      if (value != null) {
        gather(new Term(dependant, value), centre, members);
      } else if (dependant.lemma().equals("ja")) {
        members.put(dependant.id(), new Term(dependant, null));
      }
    }
  }

  /** A row may not end in ja, nor take kaksi from its own head in sata ja kaksi sataa. */
  private static boolean isComplete(List<Term> terms, Word head) {
    Term last = terms.get(terms.size() - 1);
    for (Term term : terms) {
      if (term.word().id() > head.id() && term.word().headId() > last.word().id()) {
        return false;
      }
    }
    return terms.get(0).value() != null && last.value() != null;
  }

  private @Nullable BigDecimal rowValue(List<Term> terms) {
    // Digits are left to the arithmetic, or 5 and 100 would be read as 5 100.
    if (Character.isLetter(terms.get(0).word().form().charAt(0))) {
      StringJoiner text = new StringJoiner(" ");
      for (Term term : terms) {
        text.add(term.word().form());
      }
      List<InflectedNumber> numerals = morphology.numerals().read(text.toString());
      if (!numerals.isEmpty()) {
        return BigDecimal.valueOf(numerals.get(0).value());
      }
    }
    return NumeralPhrase.valueOf(terms);
  }

  /** 2–3 miljoonaa is a range, and no more a million than 2–3 is a number. */
  private boolean hasMultiplierWithoutValue(Word unit) {
    for (Word dependant : unit.dependants()) {
      if (dependant.id() == unit.id() - 1
          && dependant.wordClass() == WordClass.NUM
          && ownValue(dependant) == null) {
        return true;
      }
    }
    return false;
  }
}
