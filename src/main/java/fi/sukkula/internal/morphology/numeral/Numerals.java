package fi.sukkula.internal.morphology.numeral;

import fi.sukkula.internal.morphology.lexicon.Lexicon;
import fi.sukkula.internal.morphology.numeral.NumberNames.Use;
import fi.sukkula.internal.morphology.numeral.NumeralPart.Role;
import fi.sukkula.internal.morphology.numeral.NumeralReader.Match;
import fi.sukkula.internal.morphology.paradigm.LetterTree;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.tree.Case;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers to numerals and back: {@link NumeralGrammar} with the words of one lexicon. */
public final class Numerals {
  /** Holds the order of analyses, which a parse does not need. */
  private static final class Order {
    /** Yhdettätoista is sooner an ordinal's partitive than a cardinal's abessive. */
    static final Comparator<InflectedNumber> USUAL_FIRST =
        Comparator.comparing(numeral -> numeral.inflection().grammaticalCase() == Case.ABESSIVE);
  }

  public static final long MAX_VALUE = 999_999_999_999L;

  private static final int SHORTEST_WORD = 3;

  private final List<NumberWord> vocabulary = new ArrayList<>();
  private final LetterTree<List<NumberWord>> byRoot = new LetterTree<>();

  public Numerals(Lexicon lexicon) {
    for (NumberNames.Name name : NumberNames.ALL) {
      if (name.use() != Use.ALONE) {
        NumberWord word = new NumberWord(vocabulary.size(), name, lexicon);
        vocabulary.add(word);
        for (String root : word.roots()) {
          byRoot.putIfAbsent(root, new ArrayList<>()).add(word);
        }
      }
    }
  }

  public List<String> spell(InflectedNumber numeral) {

    Set<String> spellings = new LinkedHashSet<>();
    for (List<NumeralPart> shape : NumeralGrammar.shapes(numeral.value(), numeral.kind())) {
      spellings.addAll(NumeralSpeller.spell(shape, wordsOf(shape), numeral.inflection()));
    }
    return List.copyOf(spellings);
  }

  public List<InflectedNumber> read(String written) {
    String text = Letters.fold(written.strip());
    List<InflectedNumber> found = new ArrayList<>();
    if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
      for (Digits.Spoken spoken : Digits.read(text, this)) {
        addNew(spoken.numeral(), found);
      }
    }
    for (Match match : matches(text, false)) {
      if (!match.isVague() && match.value() <= MAX_VALUE) {
        for (int rest = match.inflections(); rest != 0; rest &= rest - 1) {
          addNew(Inflection.first(rest).of(match.value(), match.kind()), found);
        }
      }
    }
    if (found.size() > 1) {
      found.sort(Order.USUAL_FIRST);
    }
    return List.copyOf(found);
  }

  private static void addNew(InflectedNumber numeral, List<InflectedNumber> found) {
    if (!found.contains(numeral)) {
      found.add(numeral);
    }
  }

  public List<String> spellDigits(String written) {
    List<Digits.Spoken> ways = new ArrayList<>(Digits.read(Letters.fold(written.strip()), this));
    ways.sort(Comparator.comparing(Digits.Spoken::numeral, Order.USUAL_FIRST));
    Set<String> spellings = new LinkedHashSet<>();
    for (Digits.Spoken way : ways) {
      spellings.addAll(way.words());
    }
    return List.copyOf(spellings);
  }

  /** The number that a word names, even if it is vague or its parts do not agree. */
  public @Nullable BigDecimal valueOf(String word) {
    String text = Letters.fold(word);
    BigDecimal named = NumberNames.valueOf(text);
    if (named != null) {
      return named;
    }
    List<Match> matches = matches(text, false);
    return matches.isEmpty() ? null : BigDecimal.valueOf(matches.get(0).value());
  }

  /** The same for a lemma, at next to no cost if it is no numeral. */
  public @Nullable BigDecimal valueOfLemma(String lemma) {
    return mayHaveSeveralParts(lemma) ? valueOf(lemma) : NumberNames.valueOf(lemma);
  }

  /** Turns most words away by the roots alone, before any table of forms is made. */
  public boolean mayHaveSeveralParts(String word) {
    if (byRoot.hasKeyAt(word, 0)) {
      for (int at = SHORTEST_WORD; at < word.length(); at++) {
        if (byRoot.hasKeyAt(word, at)) {
          return true;
        }
      }
    }
    return false;
  }

  public List<Match> matches(String text, boolean withSuffixes) {
    return NumeralReader.read(byRoot, text, withSuffixes);
  }

  List<NumberWord> wordsOf(List<NumeralPart> shape) {
    List<NumberWord> words = new ArrayList<>();
    for (NumeralPart part : shape) {
      Use use = part.role() == Role.TEEN ? Use.TEEN : Use.EXACT;
      for (NumberWord word : vocabulary) {
        if (word.value == part.value() && word.use == use) {
          words.add(word);
        }
      }
    }
    return words;
  }
}
