package fi.sukkula.internal.text;

import fi.sukkula.internal.io.WordLists;
import fi.sukkula.internal.text.Piece.Kind;
import java.util.Set;

/**
 * Decides whether a full stop belongs to the word before it: an abbreviation, initial, ordinal,
 * date or list number. As in the treebank, one that also ends the sentence stands alone.
 */
final class Abbreviations {
  private static final WordLists LISTS = new WordLists("segmentation/abbreviations.txt");
  private static final Set<String> LEADING = LISTS.get("leading");
  private static final Set<String> TRAILING = LISTS.get("trailing");
  private static final Set<String> UNITS = LISTS.get("unit");
  private static final Set<String> AMBIGUOUS = LISTS.get("ambiguous");
  private static final String VOWELS = "aeiouyäöå";
  private static final int LONGEST_DATE = 24;

  private Abbreviations() {}

  static boolean isLeading(String word) {
    return LEADING.contains(Piece.lowerCase(word));
  }

  static boolean isListed(Piece word) {
    String lower = word.lower();
    return (LEADING.contains(lower) || TRAILING.contains(lower)) && !AMBIGUOUS.contains(lower);
  }

  /** The word has been taken but not added to the draft, and its full stop is the next piece. */
  static boolean takesStop(Draft draft, Piece word, Pieces ahead) {
    Piece next = ahead.peek(1);
    if (next.isEnd()) {
      return false;
    }
    if (next.isAttached() && next.isOneOf(",;:?!")) {
      return true;
    }
    return word.kind() == Kind.NUMBER
        ? numberTakesStop(draft, word, ahead)
        : wordTakesStop(draft, word, ahead);
  }

  private static boolean wordTakesStop(Draft draft, Piece word, Pieces ahead) {
    Piece next = ahead.peek(1);
    String lower = word.lower();
    if (AMBIGUOUS.contains(lower)) {
      boolean continues = next.startsLower() || next.kind() == Kind.NUMBER || next.is(')');
      return continues && (draft.hasCapitals() || word.startsUpper());
    }
    boolean unit = draft.last().kind() == Kind.NUMBER && UNITS.contains(lower);
    // MM and EM are championships, while Mm. and Em. are abbreviations.
    boolean acronym = lower.length() > 1 && word.isAllCapitals() && !draft.isAllCapitals();
    if (isInitials(word) && !(unit && draft.isAllCapitals())) {
      return draft.words() == 0 || !Cues.opensSentence(next);
    }
    if (LEADING.contains(lower) && !unit && !(acronym && draft.words() > 0)) {
      return lower.length() > 1 || draft.words() == 0 || !Cues.opensSentence(next);
    }
    if (TRAILING.contains(lower) || (unit && draft.hasCapitals()) || isDotted(lower)) {
      if (draft.isAllCapitals() && next.isAllCapitals()) {
        return !Cues.opensSentence(next) || Cues.isJoiner(next);
      }
      boolean beforeName = isDotted(lower) && next.startsUpper() && !Cues.opensSentence(next);
      return beforeName || continues(draft, ahead);
    }
    if (isRomanNumeral(word)) {
      return draft.words() == 0 || next.startsLower();
    }
    if (!draft.hasCapitals() && !word.startsUpper()) {
      // Without capitals, only its length marks an initial.
      return lower.length() == 1 && draft.last().kind() != Kind.NUMBER;
    }
    return next.startsLower() && !acronym && isClipped(lower);
  }

  /** Whether what follows the full stop cannot start a sentence. */
  private static boolean continues(Draft draft, Pieces ahead) {
    Piece next = ahead.peek(1);
    if (next.isOneOf(Characters.CLOSING)) {
      return draft.isInBrackets() && !draft.get(0).isOneOf(Characters.OPENING);
    }
    boolean sign = next.isOneOf(Characters.DASHES + Characters.OPENING + Characters.QUOTES);
    Piece first = sign && !next.startsLine() ? ahead.peek(2) : next;
    return first.startsLower()
        || (first.kind() == Kind.NUMBER && !first.startsLine())
        || first.isOneOf("€$£%&/,");
  }

  /** F, J.K or K.-H, without the last full stop. */
  private static boolean isInitials(Piece word) {
    String form = word.form();
    for (int i = 1; i < form.length(); i++) {
      if (Character.isLetterOrDigit(form.charAt(i)) && Character.isLetter(form.charAt(i - 1))) {
        return false;
      }
    }
    return word.isAllCapitals() && Character.isLetter(word.last());
  }

  private static boolean isRomanNumeral(Piece word) {
    for (int i = 0; i < word.form().length(); i++) {
      if ("IVX".indexOf(word.form().charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** o.s or e.g, but not a domain name. */
  private static boolean isDotted(String word) {
    int dot = word.lastIndexOf('.');
    return dot > 0 && dot == word.length() - 2 && Character.isLetter(word.charAt(dot + 1));
  }

  /** Whether it ends as no Finnish word does, which ends in a vowel, or in n, s or t after one. */
  private static boolean isClipped(String word) {
    char last = word.charAt(word.length() - 1);
    if (last < 'a' || last > 'z' || VOWELS.indexOf(last) >= 0 || word.indexOf('.') >= 0) {
      return false;
    }
    char before = word.length() > 1 ? word.charAt(word.length() - 2) : ' ';
    return "nst".indexOf(last) < 0 || (before != ':' && VOWELS.indexOf(before) < 0);
  }

  private static boolean numberTakesStop(Draft draft, Piece number, Pieces ahead) {
    Piece next = ahead.peek(1);
    String form = number.form();
    int digits = 0;
    while (digits < form.length() && Characters.isDigit(form.charAt(form.length() - 1 - digits))) {
      digits++;
    }
    if (digits > 3 || form.indexOf(',') >= 0 || form.indexOf(' ') >= 0 || form.indexOf('/') >= 0) {
      return false;
    }
    if (draft.words() == 0 || startsQuotedList(draft)) {
      return true;
    }
    if ((draft.isAllCapitals() || !draft.hasCapitals()) && isScore(form)) {
      return false;
    }
    if (continues(draft, ahead)) {
      return next.kind() != Kind.NUMBER || precedesNumber(form, ahead);
    }
    if (!next.startsUpper() || Cues.opensSentence(next)) {
      return next.kind() == Kind.NUMBER && precedesNumber(form, ahead) && !ahead.peek(2).is('.');
    }
    // A list goes on after its colon, and without small letters nothing tells against an ordinal.
    return draft.last().is(':')
        || Cues.isMonth(next)
        || (!Cues.isJoiner(draft.last()) && isOrdinalOfEvent(form, ahead))
        || (draft.isAllCapitals() && next.isAllCapitals())
        || (isDayAndMonth(form) && mayBePlace(next));
  }

  /** <i>3–0</i> and <i>2–2</i> are no ranges of ordinals, which rise. */
  private static boolean isScore(String form) {
    return form.length() == 3
        && Characters.isDash(form.charAt(1))
        && form.charAt(0) >= form.charAt(2);
  }

  private static boolean startsQuotedList(Draft draft) {
    return draft.last().isOneOf(Characters.QUOTES) && draft.get(draft.size() - 2).is(':');
  }

  /** <i>24. 12. 2020</i> and <i>6.12. 1917</i> go on; <i>Heitä oli 12. 5 lähti</i> does not. */
  private static boolean precedesNumber(String form, Pieces ahead) {
    Piece next = ahead.peek(1);
    boolean year = next.form().length() == 4 && next.form().indexOf('.') < 0;
    return isDayAndMonth(form) || year || ahead.peek(2).is('.');
  }

  /** A place often follows a date: <i>5.6. Turussa</i>, <i>5.6. Turun torilla</i>. */
  private static boolean mayBePlace(Piece next) {
    String word = next.form();
    int stem = word.length() - 3;
    return next.last() == 'n' || word.startsWith("ss", stem) || word.startsWith("ll", stem);
  }

  private static boolean isDayAndMonth(String form) {
    int dot = form.lastIndexOf('.');
    if (dot < 1 || form.length() > LONGEST_DATE) {
      return false;
    }
    String month = form.substring(dot + 1);
    return month.length() == 1
        || (month.length() == 2 && month.compareTo("01") >= 0 && month.compareTo("12") <= 0);
  }

  /** <i>Voitimme 50. Jukolan viestin</i>: the name of an event that recurs is counted. */
  private static boolean isOrdinalOfEvent(String number, Pieces ahead) {
    Piece name = ahead.peek(1);
    return number.chars().allMatch(Character::isDigit)
        && name.isCapitalised()
        && !name.startsLine()
        && Cues.isEvent(name.last() == 'n' && !Cues.isEvent(name) ? ahead.peek(2) : name);
  }
}
