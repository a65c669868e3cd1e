package fi.sukkula.internal.text;

import static fi.sukkula.internal.text.Characters.isDash;
import static fi.sukkula.internal.text.Characters.isDigit;
import static fi.sukkula.internal.text.Characters.isWordPart;

import fi.sukkula.internal.text.Piece.Kind;

/**
 * Cuts one {@link Chunk} into pieces by its characters alone. Every look ahead or back is either
 * short or consumed, which keeps the time linear.
 */
final class Scanner {
  private static final String[] ADDRESS_STARTS = {"http://", "https://", "ftp://", "www."};
  private static final int LONGEST_ENDING = 12;

  private Chunk chunk = Chunk.EMPTY;
  private String text = "";
  private int position;
  private boolean dashMayStartWord;

  /** {@code dashMayStartWord} is false where a leading dash marks a list item or a speech. */
  void start(Chunk next, boolean dashMayStartWord) {
    this.chunk = next;
    this.text = next.text();
    this.position = 0;
    this.dashMayStartWord = dashMayStartWord;
  }

  boolean hasNext() {
    return position < text.length();
  }

  Piece next() {
    int from = position;
    Kind kind = scan(from);
    return chunk.piece(from, position, kind);
  }

  private Kind scan(int from) {
    char c = text.charAt(from);
    if ((c == 'h' || c == 'w' || c == 'f' || c == 'H' || c == 'W') && scanAddress(from)) {
      return Kind.WORD;
    }
    int emoticon = emoticonEnd(from);
    if (emoticon > from) {
      position = emoticon;
      return Kind.EMOTICON;
    }
    if (isWordAt(from) || startsWord(from)) {
      position = wordEnd(from);
      return isNumber(from, position) ? Kind.NUMBER : Kind.WORD;
    }
    if (c == '.' || c == '…' || c == '!' || c == '?') {
      position = c == '.' ? runEnd(from) : from + 1;
      return Kind.STOP;
    }
    position = symbolEnd(from);
    return Kind.SYMBOL;
  }

  /** The character at this index, or a space outside the chunk. */
  private char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }

  private boolean isWordAt(int index) {
    return index < text.length() && isWordPart(text.codePointAt(index));
  }

  private boolean isLetterAt(int index) {
    return Character.isLetter(at(index));
  }

  private int runEnd(int from) {
    int end = from + 1;
    while (at(end) == text.charAt(from)) {
      end++;
    }
    return end;
  }

  /** The number of letters from this index on, counted no further than an ending can reach. */
  private int letters(int from, int step) {
    int count = 0;
    while (count <= LONGEST_ENDING && isLetterAt(from + count * step)) {
      count++;
    }
    return count;
  }

  private boolean scanAddress(int from) {
    for (String start : ADDRESS_STARTS) {
      if (text.regionMatches(true, from, start, 0, start.length())
          && isWordAt(from + start.length())) {
        position = addressEnd(from);
        return true;
      }
    }
    return false;
  }

  /** An address runs to a quotation mark or an unopened bracket, less its final punctuation. */
  private int addressEnd(int from) {
    int depth = 0;
    int end = from;
    for (int i = from; i < text.length() && "\"”“»«<>…".indexOf(at(i)) < 0; i++) {
      char c = at(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (depth < 0) {
        break;
      }
      if (".,;:!?'’".indexOf(c) < 0) {
        end = i + 1;
      }
    }
    return end;
  }

  private int emoticonEnd(int from) {
    char c = text.charAt(from);
    int end = from;
    if (c == ':' || c == ';' || c == '=') {
      int mouth = from + (at(from + 1) == '-' || at(from + 1) == '\'' ? 2 : 1);
      boolean free = !Character.isLetterOrDigit(at(from - 1));
      String mouths = c == '=' ? ")D" : free ? ")(DPpOoSd/\\|*3]" : ")(DP";
      end = mouths.indexOf(at(mouth)) >= 0 ? runEnd(mouth) : from;
    } else if (c == '<' && at(from + 1) == '3' && !isDigit(at(from + 3))) {
      end = runEnd(from + 1);
    } else if ((c == 'x' || c == 'X') && at(from + 1) == 'D') {
      end = runEnd(from + 1);
    } else if (c == '^' && (at(from + 1) == '^' || text.startsWith("^_^", from))) {
      end = at(from + 1) == '^' ? runEnd(from) : from + 3;
    } else if (c >= 0x2600 && Characters.isEmoji(text.codePointAt(from))) {
      return emojiEnd(from);
    }
    return isWordAt(end) || (isLetterAt(end - 1) && at(end) == '-') ? from : end;
  }

  private int emojiEnd(int from) {
    int end = from;
    while (end < text.length()) {
      int point = text.codePointAt(end);
      if (!Characters.isEmoji(point)
          && !Characters.isMark(point)
          && Character.getType(point) != Character.FORMAT) {
        break;
      }
      end += Character.charCount(point);
    }
    return end;
  }

  /** Whether this sign begins a word: -elokuva, -5, #aihe, @nimi, %:lla, °C. */
  private boolean startsWord(int from) {
    char c = text.charAt(from);
    if (isDash(c)) {
      if (!isWordAt(from + 1) || Character.isLetterOrDigit(at(from - 1))) {
        return false;
      }
      if (isDigit(at(from + 1))) {
        return from == 0 ? c != '—' : Characters.OPENING.indexOf(at(from - 1)) >= 0;
      }
      boolean capitalised = Character.isUpperCase(at(from + 1)) && isLower(from + 2);
      return (from > 0 || dashMayStartWord) && !capitalised && c != '—';
    }
    return switch (c) {
      case '#', '@' -> isWordAt(from + 1);
      case '°' -> isLetterAt(from + 1);
      case '%', '§', '€', '$', '£', '‰' ->
          (at(from + 1) == ':' || at(from + 1) == '-') && isLetterAt(from + 2);
      default -> false;
    };
  }

  private boolean isLower(int index) {
    return Character.isLowerCase(at(index));
  }

  private int wordEnd(int from) {
    int end = from + Character.charCount(text.codePointAt(from));
    while (end < text.length()) {
      int point = text.codePointAt(end);
      int step = isWordPart(point) ? Character.charCount(point) : link(from, end);
      if (step == 0) {
        return end + tail(end);
      }
      end += step;
    }
    return end;
  }

  /** How many signs at this index tie the word to more of it; 0 if the word ends. */
  private int link(int from, int index) {
    char c = at(index);
    char before = at(index - 1);
    char after = at(index + 1);
    if (!isWordAt(index + 1)) {
      return doubleLink(index);
    }
    boolean digits = isDigit(before) && isDigit(after);
    boolean linked =
        switch (c) {
          case '.' -> digits || dotLinks(from, index);
          case ',' -> digits;
          case ':' -> digits || colonLinks(index);
          case '/', '&', '_', '@' -> true;
          case '*' -> isLetterAt(index - 1) && isLetterAt(index + 1);
          case '+' -> isLetterAt(index - 1) && precedesAtSign(index);
          case '—' -> digits;
          default -> isDash(c) || Characters.APOSTROPHES.indexOf(c) >= 0;
        };
    return linked ? 1 : 0;
  }

  /** Two signs in a row: touko-/kesäkuu, 1.–3., K.-H., Jr.:lle, C++:n. */
  private int doubleLink(int index) {
    char c = at(index);
    char second = at(index + 1);
    if (text.startsWith("++", index) && ":-".indexOf(at(index + 2)) >= 0 && isLower(index + 3)) {
      return 3;
    }
    if (!isWordAt(index + 2)) {
      return 0;
    }
    boolean linked;
    if (c == '.' && isDash(second)) {
      linked =
          isDigit(at(index - 1))
              ? isDigit(at(index + 2)) || (second == '-' && isLower(index + 2))
              : second == '-' && letters(index - 1, -1) <= 3;
    } else if (c == '.' || c == '+' || c == '#') {
      linked = (second == ':' || second == '-') && isLower(index + 2);
    } else {
      linked = c == '-' && second == '/';
    }
    return linked ? 2 : 0;
  }

  /** A full stop inside a word belongs to it, unless a space is missing after it. */
  private boolean dotLinks(int from, int index) {
    int before = letters(index - 1, -1);
    int after = letters(index + 1, 1);
    if (precedesAtSign(index)) {
      return true;
    }
    if (isDigit(at(index - 1)) && after >= 2) {
      return isLower(index + 1) && after <= 3;
    }
    if (Character.isUpperCase(at(index + 1)) && isLower(index + 2)) {
      return false;
    }
    boolean mayBeAbbreviation = before == index - from && (after == 0 || after > 4);
    return !mayBeAbbreviation || !Abbreviations.isLeading(text.substring(from, index));
  }

  /** Whether the rest looks like the name in an e-mail address. */
  private boolean precedesAtSign(int index) {
    for (int i = index; i < index + 64; i++) {
      if (!isWordAt(i) && ".+-_".indexOf(at(i)) < 0) {
        return at(i) == '@' && isWordAt(i + 1);
      }
    }
    return false;
  }

  /** A colon before a case ending: EU:n, EU:SSA, but not kiva:D or huom:Tämä. */
  private boolean colonLinks(int index) {
    if (isLower(index + 1)) {
      return letters(index + 1, 1) <= LONGEST_ENDING;
    }
    return isLetterAt(index + 1)
        && !isLower(index - 1)
        && !isLower(index + 2)
        && at(index + 1) != 'D'
        && at(index + 1) != 'P';
  }

  /** How many signs at this index end the word: itä-, C++, C#. */
  private int tail(int index) {
    char c = at(index);
    if (Characters.HYPHENS.indexOf(c) >= 0) {
      return at(index + 1) == c || at(index + 1) == '>' ? 0 : 1;
    }
    if ((c == '+' || c == '#') && Character.isUpperCase(at(index - 1))) {
      int length = at(index + 1) == c ? 2 : 1;
      return isWordAt(index + length) ? 0 : length;
    }
    return c == '®' || c == '™' ? 1 : 0;
  }

  private boolean isNumber(int from, int to) {
    for (int i = from; i < to; i++) {
      if (isLetterAt(i)) {
        return false;
      }
    }
    return isDigit(at(to - 1));
  }

  /** A sign stands alone, except in arrows and rules: ->, --, ***. */
  private int symbolEnd(int from) {
    char c = text.charAt(from);
    int end = from + Character.charCount(text.codePointAt(from));
    if ("-=*_#§~".indexOf(c) >= 0) {
      end = runEnd(from);
      end += (c == '-' || c == '=') && at(end) == '>' ? 1 : 0;
    }
    while (end < text.length() && Characters.isMark(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }
}
