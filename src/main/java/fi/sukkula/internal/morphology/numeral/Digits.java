package fi.sukkula.internal.morphology.numeral;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.lexicon.EntryForms;
import fi.sukkula.internal.morphology.numeral.NumeralPart.Role;
import fi.sukkula.internal.morphology.numeral.NumeralPart.Series;
import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.Paradigms;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.internal.morphology.paradigm.Walker;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a whole number in digits: 29, 29., 95 000:lla, 29:nsien. The ending is that of the last
 * word that inflects when the number is said.
 */
final class Digits {
  /** One way to take the digits, and the words for it, the usual ones first. */
  record Spoken(InflectedNumber numeral, List<String> words) {}

  /** Holds the pattern, which a text of words does not need. */
  private static final class Syntax {
    static final Pattern NUMBER =
        Pattern.compile(
            "(0|[1-9][0-9]{0,11}|[1-9][0-9]{0,2}(?:\\h[0-9]{3}){1,3})(?:(\\.)|:([a-zäö]{1,24}))?");
  }

  private final Numerals numerals;
  private final long value;
  private final List<Spoken> found = new ArrayList<>();

  private Digits(Numerals numerals, long value) {
    this.numerals = numerals;
    this.value = value;
  }

  static boolean isSpace(char letter) {
    return letter == ' ' || (letter >= '\u00a0' && Character.isSpaceChar(letter));
  }

  /** The ways to say a lower-case text; none if it is not digits with an ending that suits them. */
  static List<Spoken> read(String text, Numerals numerals) {
    Matcher number = Syntax.NUMBER.matcher(text);
    if (!number.matches()) {
      return List.of();
    }
    Digits digits = new Digits(numerals, Long.parseLong(number.group(1).replaceAll("\\h", "")));
    if (number.group(3) == null) {
      NumeralKind kind = number.group(2) == null ? NumeralKind.CARDINAL : NumeralKind.ORDINAL;
      InflectedNumber numeral = Inflection.NOMINATIVE.of(digits.value, kind);
      return List.of(new Spoken(numeral, numerals.spell(numeral)));
    }
    digits.readEnding(NumeralKind.CARDINAL, number.group(3));
    digits.readEnding(NumeralKind.ORDINAL, number.group(3));
    return digits.found;
  }

  private void readEnding(NumeralKind kind, String ending) {
    for (List<NumeralPart> shape : NumeralGrammar.shapes(value, kind)) {
      List<NumberWord> words = numerals.wordsOf(shape);
      for (int cut = ending.length(); cut >= 0; cut--) {
        String clitic = ending.substring(cut);
        if (clitic.isEmpty() || words.get(words.size() - 1).clitics().has(clitic)) {
          readEnding(kind, shape, words, ending.substring(0, cut), clitic);
        }
      }
    }
  }

  private void readEnding(
      NumeralKind kind,
      List<NumeralPart> shape,
      List<NumberWord> words,
      String ending,
      String clitic) {
    int last = shape.size() - (shape.get(shape.size() - 1).role() == Role.TEEN ? 2 : 1);
    Series series = shape.get(last).series();
    int inflections =
        series == Series.CARDINAL
            ? cardinalEnding(words.get(last), ending)
            : ordinalEnding(words.get(last), series, ending);
    for (int rest = inflections; rest != 0; rest &= rest - 1) {
      Inflection inflection = Inflection.first(rest);
      List<String> spoken = new ArrayList<>();
      for (String spelling : NumeralSpeller.spell(shape, words, inflection)) {
        spoken.add(spelling + clitic);
      }
      if (!spoken.isEmpty()) {
        found.add(new Spoken(inflection.of(value, kind), spoken));
      }
    }
  }

  /** An ordinal shows all that follows its root: 3:nnen, 2:sen. */
  private static int ordinalEnding(NumberWord word, Series series, String ending) {
    Entry entry = word.entry(series);
    int set = 0;
    for (Inflection inflection : Inflection.ALL) {
      for (EntryForms.Form form : word.forms(series, inflection)) {
        set |= entry != null && form.text().equals(entry.strong() + ending) ? inflection.bit() : 0;
      }
    }
    return set;
  }

  /** A cardinal shows its case ending. It is plural only if the singular does not end so. */
  private static int cardinalEnding(NumberWord word, String ending) {
    if (ending.isEmpty()) {
      return Inflection.NOMINATIVE.bit();
    }
    Paradigm colon = Paradigms.FINNISH.variants("colon").get(0);
    int state = State.of(WordClass.NUM) | State.HARMONY | State.GRADES;
    int set = 0;
    for (Walker.Path path : new Walker(ending).walk(colon, 0, state, 0, false)) {
      int ofCase = 0;
      for (Inflection inflection : Inflection.ALL) {
        if ((inflection.tags() & Tags.CASE) == (path.tags() & ~Tags.NUMBER)
            && inflection.index() != Inflection.NOMINATIVE.index()
            && endsIn(word, inflection, ending)) {
          ofCase |= inflection.bit();
        }
      }
      set |= ofCase == 0 ? 0 : Inflection.setOf(Inflection.first(ofCase).tags());
    }
    return set;
  }

  private static boolean endsIn(NumberWord word, Inflection inflection, String ending) {
    for (EntryForms.Form form : word.forms(Series.CARDINAL, inflection)) {
      if (form.text().endsWith(ending)) {
        return true;
      }
    }
    return false;
  }
}
