package fi.sukkula.internal.ranking.tagging;

import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.tree.WordClass;
import org.jspecify.annotations.Nullable;

/** The features by which the {@link Tagger} judges a reading in its sentence, and two in a row. */
public final class ReadingFeatures {
  private static final int REACH = 8;
  private static final Entry OUTSIDE =
      new Entry(new Spelling(""), new Option[] {Option.NOTHING}, null);

  final Entry[] words;

  /** See {@link TreeHints}; null when there is no tree to look at. */
  private final int @Nullable [][] hints;

  /**
   * For each word: the nearest verb and auxiliary on each side in its clause, by first readings.
   */
  private int verbBefore;

  private int verbAfter;
  private int auxBefore;
  private int finiteNear;
  private int subject;
  private int surveyed = -1;

  public ReadingFeatures(Entry[] words, int @Nullable [][] hints) {
    this.words = words;
    this.hints = hints;
  }

  private Entry word(int index) {
    return index >= 0 && index < words.length ? words[index] : OUTSIDE;
  }

  /** What the word itself says about one of its readings. */
  static void ofWord(Entry word, int index, Keys keys) {
    Option option = word.options[index];
    Tag tag = option.tag;
    int extraCost = Math.min(option.cost - word.usual.cost, 12);
    keys.begin(0);
    keys.add(tag.whole);
    keys.add(tag.whole, word.form);
    keys.add(tag.pos, option.reading.lemma().hashCode(), option.reading.parts().size());
    keys.add(tag.coarse, option.lemma);
    keys.add(tag.pos, option.origin, word.usual.origin);
    keys.add(extraCost, option.origin);
    keys.add(Math.min(index, 4), tag.pos);
    keys.add(
        option.origin,
        option.reading.parts().size(),
        Math.min(option.reading.lastPart().length(), 6));
    keys.add(tag.coarse, word.ambiguity);
    keys.add(tag.coarse, word.suffix2, option.origin);
    keys.add(tag.fine, word.suffix3);
    keys.add(tag.pos, word.suffix4);
    keys.add(tag.pos, ending(option.reading.lemma()), word.suffix3);
    keys.add(tag.coarse, option.allMarks);
    keys.add(tag.pos, word.shape, option.origin);
    keys.add(tag.fine, word.shape);
  }

  /** What the rest of the sentence says about it. */
  void ofContext(int at, int index, Keys keys) {
    survey(at);
    Entry word = words[at];
    Option option = word.options[index];
    Tag tag = option.tag;
    Entry before = word(at - 1);
    Entry after = word(at + 1);
    boolean opens = before.usual.tag.wordClass == WordClass.PUNCT && before.form != ',';
    keys.begin(1);
    keys.add(tag.pos, word.shape, opens ? 1 : 0, option.origin);
    keys.add(tag.pos, word.shape, before.shape, after.shape);
    keys.add(tag.coarse, before.form);
    keys.add(tag.coarse, after.form);
    keys.add(tag.pos, word.form, before.form);
    keys.add(tag.pos, word.form, after.form);
    keys.add(tag.pos, word.form, after.ambiguity);
    keys.add(tag.coarse, after.ambiguity);
    keys.add(tag.coarse, before.ambiguity);
    keys.add(tag.coarse, likeliest(at + 1), likeliest(at + 2));
    keys.add(tag.coarse, likeliest(at - 1), likeliest(at - 2));
    keys.add(tag.fine, auxBefore);
    keys.add(tag.coarse, verbBefore);
    keys.add(tag.fine, finiteNear);
    keys.add(
        tag.fine,
        finiteNear,
        at == 0 ? after.usual.tag.coarse : 0,
        at == 0 ? words[words.length - 1].form : 0);
    keys.add(tag.coarse, verbAfter);
    keys.add(tag.pos, option.lemma, verbAfter);
    keys.add(tag.pos, option.lemma, likeliest(at + 1), likeliest(at + 2));
    keys.add(tag.person, tag.voice, subject, option.allMarks);
    keys.add(tag.person, tag.pos, subject, tag.finite ? option.lemma : 0);
    if (hints != null) {
      keys.addEach(hints[at], tag.pos, 0);
      keys.addEach(hints[at], tag.coarse, 0);
      keys.addEach(hints[at], tag.fine, 0);
    }
  }

  static void ofPair(Option first, Option second, Keys keys) {
    keys.begin(2);
    keys.add(first.role, second.role);
    keys.add(first.tag.fine, second.tag.fine);
    keys.add(first.tag.pos, second.tag.pos, first.tag.agreement(second.tag));
    keys.add(first.lemma, first.tag.pos, second.tag.coarse);
    keys.add(first.tag.coarse, second.lemma, second.tag.pos);
  }

  private static int ending(String lemma) {
    int length = lemma.length();
    return length < 2 ? 0 : 131 * lemma.charAt(length - 2) + lemma.charAt(length - 1);
  }

  private int likeliest(int at) {
    return at >= 0 && at < words.length ? words[at].usual.role : 0;
  }

  /** Whether the clause so far holds a likely subject, and of which number. */
  private int nominativeBefore(int at) {
    for (int i = at - 1; i >= Math.max(0, at - REACH); i--) {
      Tag tag = words[i].usual.tag;
      if (tag.grammaticalCase == "Nom".hashCode() && !tag.verbal) {
        return Keys.pair(tag.number, tag.person);
      } else if (tag.boundary) {
        return words[i].usual.role;
      }
    }
    return 0;
  }

  private void survey(int at) {
    if (surveyed == at) {
      return;
    }
    surveyed = at;
    subject = nominativeBefore(at);
    verbBefore = 0;
    verbAfter = 0;
    auxBefore = 0;
    finiteNear = 0;
    for (int i = at - 1; i >= Math.max(0, at - REACH) && !words[i].usual.tag.boundary; i--) {
      Option option = words[i].usual;
      if (option.tag.verbal && verbBefore == 0) {
        verbBefore = option.lemma;
      }
      if (option.tag.wordClass == WordClass.AUX && auxBefore == 0) {
        auxBefore = Keys.pair(option.lemma, option.tag.number);
      }
      finiteNear |= option.tag.finite ? 1 : 0;
    }
    for (int i = at + 1;
        i < Math.min(words.length, at + REACH) && !words[i].usual.tag.boundary;
        i++) {
      Tag tag = words[i].usual.tag;
      if (tag.verbal && verbAfter == 0) {
        verbAfter = Keys.pair(tag.coarse, tag.voice);
      }
      finiteNear |= tag.finite ? 2 : 0;
    }
  }
}
