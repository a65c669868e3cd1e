package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.morphology.analysis.Origin;
import fi.sukkula.tree.Case;
import fi.sukkula.tree.WordClass;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How ordinary text writes a word whose own capitals say nothing, judged by the word alone.
 *
 * @param plain with only the capitals that it always has: <i>talo</i>, <i>EU:n</i>
 * @param kind how likely it is to be a name
 * @param firstName whether a surname may follow
 */
record UsualSpelling(String plain, Kind kind, boolean firstName) {
  enum Kind {
    WORD,
    NAME,
    /** Listed as both, and the common word is the likelier: <i>satu</i>, <i>toivo</i>. */
    NAME_OR_WORD,
    /** Unknown, and spelled as Finnish words are not. */
    FOREIGN,
    SHORT_UNKNOWN,
    UNKNOWN
  }

  static final UsualSpelling NONE = fixed("");

  private static final int LISTED = Origin.LEXICON.name().hashCode();
  private static final int BY_SHAPE = Origin.PATTERN.name().hashCode();
  private static final int FIRST_NAME = "firstname".hashCode();
  private static final int PLACE = "place".hashCode();
  private static final int LONGEST_NAME = 8;
  private static final int LONGEST_FOREIGN_NAME = 12;

  static UsualSpelling fixed(String form) {
    return new UsualSpelling(form, Kind.WORD, false);
  }

  /** Judges a word that is given in small letters. */
  static UsualSpelling of(String word, Dictionary dictionary) {
    if (":;=".indexOf(word.charAt(0)) >= 0) {
      // The mouth of an emoticon, or an ending on its own.
      return fixed(word.length() <= 3 && word.endsWith("d") ? upper(word) : word);
    }
    Option[] readings = dictionary.entry(word).options;
    if (readings[0].tag.wordClass == WordClass.SYM || upper(word).equals(word)) {
      return fixed(word);
    }
    if (isRomanNumeral(word) || (Character.isDigit(word.charAt(0)) && word.indexOf('/') > 0)) {
      return fixed(upper(word));
    }
    Option common = null;
    for (int i = readings.length - 1; i >= 0; i--) {
      common = isCommonWord(readings[i]) ? readings[i] : common;
    }
    Option name = listedName(capitalise(word), dictionary);
    if (name != null && !isAcronym(name.reading.lemma())) {
      boolean first =
          Arrays.binarySearch(name.marks, FIRST_NAME) >= 0
              && name.reading.features().has(Case.NOMINATIVE);
      return new UsualSpelling(word, beats(name, common) ? Kind.NAME : Kind.NAME_OR_WORD, first);
    }
    if (common != null && common.origin == LISTED) {
      return fixed(word);
    }
    int hyphen = word.indexOf('-');
    if (hyphen > 0 && hyphen < word.length() - 1) {
      return hyphenated(word.substring(0, hyphen), word.substring(hyphen + 1), dictionary);
    }
    int colon = word.indexOf(':');
    if (colon > 0) {
      return fixed(upper(word.substring(0, colon)) + word.substring(colon));
    }
    if (name != null || (common == null && looksAbbreviated(word))) {
      return fixed(upper(word));
    }
    return common == null
        ? new UsualSpelling(word, unknown(word, readings[0]), false)
        : fixed(word);
  }

  String capitalised() {
    return capitalise(plain);
  }

  /** Each half keeps its own capitals, <i>EU-maa</i>, but a name has them on both. */
  private static UsualSpelling hyphenated(String first, String rest, Dictionary dictionary) {
    UsualSpelling head = isUnspeakable(first) ? fixed(upper(first)) : of(first, dictionary);
    UsualSpelling tail = of(rest, dictionary);
    if (tail.kind == Kind.NAME) {
      return new UsualSpelling(head.plain + "-" + tail.capitalised(), Kind.NAME, tail.firstName);
    }
    return new UsualSpelling(head.plain + "-" + tail.plain, head.kind, false);
  }

  private static boolean isCommonWord(Option option) {
    return !option.guessed && option.origin != BY_SHAPE && option.tag.wordClass != WordClass.PROPN;
  }

  private static @Nullable Option listedName(String form, Dictionary dictionary) {
    for (Option option : dictionary.entry(form).options) {
      if (option.origin == LISTED && option.tag.wordClass == WordClass.PROPN) {
        return option;
      }
    }
    return null;
  }

  private static boolean beats(Option name, @Nullable Option common) {
    if (common == null || common.origin != LISTED) {
      return true;
    }
    boolean place = Arrays.binarySearch(name.marks, PLACE) >= 0;
    return common.tag.wordClass == WordClass.NOUN && name.cost + (place ? 0 : 2) <= common.cost;
  }

  private static Kind unknown(String word, Option guess) {
    if (word.length() == 1
        || !Character.isLetter(word.charAt(0))
        || word.endsWith("-")
        || word.endsWith(".")) {
      return Kind.WORD;
    }
    boolean foreign = "aeiouyäönst".indexOf(word.charAt(word.length() - 1)) < 0;
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      foreign |= "bcfqwxz".indexOf(letter) >= 0 || (letter > 'z' && letter != 'ä' && letter != 'ö');
    }
    if (foreign && word.length() <= LONGEST_FOREIGN_NAME) {
      return Kind.FOREIGN;
    }
    boolean nameLike = word.length() <= LONGEST_NAME && count(word, "äö") == 0 && !guess.tag.verbal;
    return nameLike ? Kind.SHORT_UNKNOWN : Kind.UNKNOWN;
  }

  /** An initial, or letters that cannot be said as a word. */
  private static boolean looksAbbreviated(String word) {
    if (word.endsWith(".")) {
      return word.length() == 2 || word.indexOf('.') == 1;
    }
    return word.length() > 1
        && word.charAt(0) >= 'a'
        && word.charAt(0) <= 'z'
        && isUnspeakable(word);
  }

  private static boolean isUnspeakable(String word) {
    return count(word, "aeiouyäö") == 0;
  }

  private static boolean isRomanNumeral(String word) {
    return count(word, "ivx") == word.length() && word.length() > 1;
  }

  private static boolean isAcronym(String lemma) {
    return lemma.length() > 1 && upper(lemma).equals(lemma);
  }

  private static int count(String word, String letters) {
    int count = 0;
    for (int i = 0; i < word.length(); i++) {
      count += letters.indexOf(word.charAt(i)) >= 0 ? 1 : 0;
    }
    return count;
  }

  private static String upper(String word) {
    return word.toUpperCase(Locale.ROOT);
  }

  private static String capitalise(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
