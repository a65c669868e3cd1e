package fi.sukkula.internal.morphology.numeral;

import static fi.sukkula.internal.morphology.paradigm.LetterTree.NONE;
import static fi.sukkula.internal.morphology.paradigm.LetterTree.ROOT;

import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.numeral.NumberNames.Use;
import fi.sukkula.internal.morphology.numeral.NumberWord.Uses;
import fi.sukkula.internal.morphology.numeral.NumeralPart.Role;
import fi.sukkula.internal.morphology.numeral.NumeralPart.Series;
import fi.sukkula.internal.morphology.paradigm.LetterTree;
import fi.sukkula.internal.morphology.paradigm.Tags;
import fi.sukkula.internal.morphology.paradigm.Walker;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts one lower-case text into number words, adds up their value, and keeps the rows that {@link
 * NumeralGrammar} gives for that value. One is made for each text, and is not shared.
 */
public final class NumeralReader {
  /**
   * A row of words that has a shape of its value.
   *
   * @param value the number
   * @param kind what the shape is of
   * @param shape a part for each word
   * @param words the words
   * @param inflections the set of those in which the words agree, which may be empty
   * @param tags the clitics, possessive suffix and style found on the way
   */
  public record Match(
      long value,
      NumeralKind kind,
      List<NumeralPart> shape,
      List<NumberWord> words,
      int inflections,
      long tags) {
    boolean isVague() {
      return words.get(0).use == Use.VAGUE;
    }
  }

  private static final List<NumeralKind> KINDS = List.of(NumeralKind.values());
  private static final String AND = "ja";
  private static final int MOST_WORDS = 32;
  private static final int LARGEST_MULTIPLIER = 999;
  private static final long FOCUS_CLITICS = Tags.parse("Clitic=Kaan,Kin");
  private static final long TOPIC_CLITICS = Tags.CLITIC & ~FOCUS_CLITICS;
  private static final long FORM = Tags.CASE | Tags.NUMBER;

  private final LetterTree<List<NumberWord>> roots;
  private final String text;
  private final byte[] columns;
  private final boolean withSuffixes;
  private final List<NumberWord> words = new ArrayList<>(MOST_WORDS);
  private final List<Uses> uses = new ArrayList<>(MOST_WORDS);
  private final List<Match> matches = new ArrayList<>();

  private NumeralReader(LetterTree<List<NumberWord>> roots, String text, boolean withSuffixes) {
    this.roots = roots;
    this.text = text;
    this.columns = LetterTree.columnsOf(text);
    this.withSuffixes = withSuffixes;
  }

  /** The matches; if asked, also those that end in a possessive suffix or a spoken ending. */
  static List<Match> read(LetterTree<List<NumberWord>> roots, String text, boolean withSuffixes) {
    NumeralReader reader = new NumeralReader(roots, text, withSuffixes);
    reader.word(0, 0, 0, NumeralGrammar.LIMIT, false);
    return reader.matches;
  }

  /** Tries each word below a ceiling at a place. */
  private void word(int at, long total, long tags, long ceiling, boolean afterSpace) {
    long tried = 0;
    int node = words.size() < MOST_WORDS ? ROOT : NONE;
    for (int end = at; node != NONE; node = roots.after(node, columns[end++])) {
      List<NumberWord> rooted = roots.value(node);
      for (int i = 0; rooted != null && i < rooted.size(); i++) {
        NumberWord word = rooted.get(i);
        // One root of a word may begin another: ka- and kahde-.
        if ((tried & word.bit) == 0 && word.value < ceiling && mayFollow(word, afterSpace)) {
          tried |= word.bit;
          forms(word, at, add(total, word), tags);
        }
      }
    }
  }

  /** Settles at once which toista is meant, so that the search does not branch on it. */
  private boolean mayFollow(NumberWord word, boolean afterSpace) {
    boolean afterDigit = !words.isEmpty() && words.get(words.size() - 1).isDigit();
    return switch (word.use) {
      case TEEN -> afterDigit && !afterSpace;
      case VAGUE -> words.isEmpty();
      default -> !(afterDigit && word.isDigit());
    };
  }

  /** A unit multiplies whatever smaller has gathered before it. Anything else is added. */
  private static long add(long total, NumberWord word) {
    long multiplier = word.isUnit() ? total % word.value : 0;
    return multiplier > LARGEST_MULTIPLIER
        ? NumeralGrammar.LIMIT
        : total - multiplier + Math.max(multiplier, 1) * word.value;
  }

  private void forms(NumberWord word, int at, long total, long tags) {
    if (total >= NumeralGrammar.LIMIT) {
      return;
    }
    words.add(word);
    LetterTree<Uses> tree = word.spellings();
    for (int end = at, node = ROOT; node != NONE; node = tree.after(node, columns[end++])) {
      Uses found = tree.value(node);
      if (found != null) {
        uses.add(found);
        joint(word, end, total, tags | found.style());
        clitics(word, end, total, tags | found.style());
        uses.remove(uses.size() - 1);
      }
    }
    if (withSuffixes && words.size() > 1) {
      suffixedForms(word, text.substring(at), total, tags);
    }
    words.remove(words.size() - 1);
  }

  /** Any part may take clitics, but a numeral has only one of each group. */
  private void clitics(NumberWord word, int at, long total, long tags) {
    LetterTree<Long> tree = word.clitics();
    for (int end = at, node = ROOT; node != NONE; node = tree.after(node, columns[end++])) {
      Long clitics = tree.value(node);
      if (clitics != null && (groups(tags) & clitics) == 0) {
        joint(word, end, total, tags | clitics);
      }
    }
  }

  private static long groups(long tags) {
    return ((tags & FOCUS_CLITICS) == 0 ? 0 : FOCUS_CLITICS)
        | ((tags & TOPIC_CLITICS) == 0 ? 0 : TOPIC_CLITICS);
  }

  /** After a word comes the end or the next word, maybe past spaces, or ja before a remainder. */
  private void joint(NumberWord before, int at, long total, long tags) {
    if (at == text.length()) {
      finish(total, tags);
      return;
    }
    int next = pastSpaces(at);
    word(next, total, tags, NumeralGrammar.LIMIT, next > at);
    if (before.isUnit() && text.startsWith(AND, next)) {
      word(pastSpaces(next + AND.length()), total, tags, before.value, true);
    }
  }

  private int pastSpaces(int from) {
    int at = from;
    while (at < text.length() && Digits.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The tables leave out these rare forms of the last word, so the paradigms are walked. */
  private void suffixedForms(NumberWord word, String rest, long total, long tags) {
    for (Series series : NumberWord.SERIES) {
      Entry entry = word.entry(series);
      if (entry == null) {
        continue;
      }
      int root = entry.strong().length();
      int grades = entry.gradesOf(rest, 0, root);
      if (grades == 0) {
        continue;
      }
      for (Walker.Path path :
          new Walker(rest).walk(entry.paradigm(), root, entry.state() | grades, 0, false)) {
        if (path.derivations() == 0
            && (path.tags() & Tags.DEGREE) == 0
            && (path.tags() & (Tags.OWNER_PERSON | Tags.STYLE)) != 0) {
          uses.add(Uses.of(series, Inflection.setOf(path.tags())));
          finish(total, tags | (path.tags() & ~FORM));
          uses.remove(uses.size() - 1);
        }
      }
    }
  }

  /** Lays out only those shapes that the first and the last word leave possible. */
  private void finish(long value, long tags) {
    int last = words.size() - 1;
    Uses first = uses.get(0);
    Uses end = uses.get(words.get(last).use == Use.TEEN ? last - 1 : last);
    for (NumeralKind kind : KINDS) {
      boolean mayEnd = kind == NumeralKind.ORDINAL ? end.mayBeOrdinal() : end.mayBeCardinal();
      if (mayEnd && first.mayBeOrdinal()) {
        keepFitting(NumeralGrammar.beginningWithOrdinal(value, kind), value, kind, tags);
      }
      if (mayEnd && first.mayBeCardinal()) {
        keepFitting(NumeralGrammar.beginningWithCardinal(value, kind), value, kind, tags);
      }
    }
  }

  private void keepFitting(
      List<List<NumeralPart>> shapes, long value, NumeralKind kind, long tags) {
    for (List<NumeralPart> shape : shapes) {
      if (fits(shape)) {
        matches.add(new Match(value, kind, shape, List.copyOf(words), agreement(shape), tags));
      }
    }
  }

  private boolean fits(List<NumeralPart> shape) {
    if (shape.size() != words.size()) {
      return false;
    }
    for (int i = 0; i < shape.size(); i++) {
      NumeralPart part = shape.get(i);
      NumberWord word = words.get(i);
      if (part.value() != word.value
          || (part.role() == Role.TEEN) != (word.use == Use.TEEN)
          || uses.get(i).as(part.series()) == 0) {
        return false;
      }
    }
    return true;
  }

  private int agreement(List<NumeralPart> shape) {
    int possible = Inflection.ANY;
    for (int i = 0; i < shape.size(); i++) {
      NumeralPart part = shape.get(i);
      possible &= part.role().wholes(uses.get(i).as(part.series()));
    }
    return possible;
  }
}
