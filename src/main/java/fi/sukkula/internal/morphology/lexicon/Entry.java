package fi.sukkula.internal.morphology.lexicon;

import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.tree.WordClass;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A word with its paradigm: a line of the lexicon, or what the guesser supposes.
 *
 * @param lemma the plain dictionary form
 * @param parts its compound parts
 * @param paradigm the steps that follow the root
 * @param strong the root in its strong grade, lower case, with any earlier compound parts
 * @param weak the same in the weak grade
 * @param hiatus where the weak root may need an apostrophe, or -1
 * @param state the {@link State} in which a walk starts, but for the grade
 * @param tags the features that all its forms have
 * @param cost how rare the word is
 * @param marks the lexicon's marks
 */
public record Entry(
    String lemma,
    List<String> parts,
    Paradigm paradigm,
    String strong,
    String weak,
    int hiatus,
    int state,
    long tags,
    int cost,
    Set<String> marks) {

  public WordClass wordClass() {
    return State.wordClass(state);
  }

  public String lastPart() {
    return parts.get(parts.size() - 1);
  }

  public Entry withParts(List<String> newParts) {
    return new Entry(lemma, newParts, paradigm, strong, weak, hiatus, state, tags, cost, marks);
  }

  /** The same word in another word class, as when a noun serves as a name. */
  public Entry as(WordClass other) {
    int newState = (state & ~State.CLASSES) | State.of(other);
    return new Entry(lemma, parts, paradigm, strong, weak, hiatus, newState, tags, cost, marks);
  }

  /** The different ways to write its root. */
  List<String> roots() {
    List<String> roots = strong.equals(weak) ? List.of(strong) : List.of(strong, weak);
    return hiatus > 0
        ? Stream.concat(roots.stream(), Stream.of(weakWithApostrophe())).toList()
        : roots;
  }

  /** The weak root as it is written before a like vowel: vaa'an. Only where there is a hiatus. */
  private String weakWithApostrophe() {
    return weak.substring(0, hiatus) + "'" + weak.substring(hiatus);
  }

  /** The grades, as {@link State} bits, in which a stretch of a word is this entry's root. */
  public int gradesOf(String word, int start, int length) {
    boolean isStrong = strong.length() == length && word.startsWith(strong, start);
    if (strong.equals(weak) && hiatus <= 0) {
      return isStrong ? State.GRADES : 0;
    }
    boolean isWeak =
        weak.length() == length
            ? word.startsWith(weak, start)
            : hiatus > 0
                && weak.length() + 1 == length
                && word.startsWith(weakWithApostrophe(), start);
    return (isStrong ? State.STRONG : 0) | (isWeak ? State.WEAK : 0);
  }

  /** The same word with front vowels in its endings. */
  public Entry withFrontHarmony() {
    int front = (state & ~State.HARMONY & ~State.PREFERS_BACK) | State.FRONT;
    return new Entry(lemma, parts, paradigm, strong, weak, hiatus, front, tags, cost, marks);
  }

  public boolean isPluralOnly() {
    return marks.contains("plural");
  }

  /** Whether it is only ever the first part of a compound. */
  public boolean isPrefix() {
    return paradigm.name.equals("prefix");
  }
}
