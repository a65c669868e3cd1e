package fi.sukkula.internal.morphology.analysis;

import fi.sukkula.internal.morphology.analysis.GuessWeights.Shape;
import fi.sukkula.internal.morphology.lexicon.Entry;
import fi.sukkula.internal.morphology.paradigm.Gradation;
import fi.sukkula.internal.morphology.paradigm.Letters;
import fi.sukkula.internal.morphology.paradigm.Lines;
import fi.sukkula.internal.morphology.paradigm.Paradigm;
import fi.sukkula.internal.morphology.paradigm.State;
import fi.sukkula.internal.morphology.paradigm.Step;
import fi.sukkula.internal.morphology.paradigm.Walker;
import fi.sukkula.tree.WordClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Analyses one unknown lower-case word. It tries each beginning of the word as a root, in the
 * paradigms that roots with those last letters belong to, and keeps the likeliest analyses.
 */
public final class Guesser {
  /** An analysis whose entry is not made until it is known to be among the best. */
  private record Guess(Shape shape, int rootLength, Walker.Path path, int score)
      implements Comparable<Guess> {
    @Override
    public int compareTo(Guess other) {
      return Integer.compare(score, other.score);
    }
  }

  private static final GuessWeights WEIGHTS = new GuessWeights(Lines.resource(GuessWeights.FILE));
  private static final int LONGEST_ENDING = 18;
  private static final int SHORTEST_ROOT = 2;

  /** The cost of inflecting a common noun like a name, or a name like a common noun. */
  private static final int BORROWING = 4 * GuessWeights.SCALE;

  /** The cost of naming one word of the lexicon as the last part. */
  private static final int KNOWN_PART = 7 * GuessWeights.SCALE;

  /** The cost of giving a name with foreign spelling a Finnish lemma: Scotlandi for Scotland. */
  private static final int NATURALISING = 4 * GuessWeights.SCALE;

  /** How far back in a root its harmony and length are looked for. */
  private static final int HARMONY_REACH = 12;

  private final String word;
  private final boolean foreignName;
  private final boolean asName;
  private final Walker walker;
  private final int[] rows = new int[GuessWeights.CONTEXT + 1];
  private final long[] tried = new long[WEIGHTS.shapes.length / Long.SIZE + 1];
  private final List<Guess> guesses = new ArrayList<>();
  private final int[] earned;
  private final int margin;
  private int best = Integer.MAX_VALUE / 2;

  private Guesser(String word, boolean asName, int margin) {
    this.word = word;
    this.asName = asName;
    this.foreignName = asName && Letters.looksForeign(word);
    this.margin = margin * GuessWeights.SCALE;
    this.walker = new Walker(word);
    this.earned = WEIGHTS.earnings(word, LONGEST_ENDING + GuessWeights.CONTEXT);
  }

  /**
   * The guesses within a margin of the best, best first. Their costs are raw scores: tenths, often
   * negative, and comparable only for the same word.
   */
  public static List<Hit> guess(String word, boolean asName, int margin) {
    Guesser guesser = new Guesser(word, asName, margin);
    int first = Math.max(SHORTEST_ROOT, word.length() - LONGEST_ENDING);
    for (int rootLength = word.length();
        rootLength >= first && guesser.walker.mayEnd(rootLength);
        rootLength--) {
      guesser.tryRoot(rootLength);
    }
    Collections.sort(guesser.guesses);
    List<Hit> hits = new ArrayList<>();
    for (Guess guess : guesser.guesses) {
      if (guess.score() > guesser.best + guesser.margin) {
        break;
      }
      Entry entry = guesser.entry(guess);
      if (entry != null) {
        hits.add(new Hit(Prefix.NONE, entry, guess.path(), Origin.GUESSED, guess.score()));
      }
    }
    return hits;
  }

  /** The raw score of a hit from {@link Segmenter#lastParts}. */
  static int scoreOfKnownPart(Hit hit, String word) {
    int explained = word.length() - hit.prefix().text().length();
    return KNOWN_PART
        + hit.cost() * GuessWeights.SCALE
        - WEIGHTS.earnings(word, explained)[explained];
  }

  private void tryRoot(int rootLength) {
    int from = Math.max(0, rootLength - HARMONY_REACH);
    int harmony = Letters.harmony(word, from, rootLength);
    // A back vowel may belong to an earlier compound part, or be silent in a foreign word.
    if (Letters.harmony(word, Math.max(0, rootLength - 4), rootLength) != harmony || asName) {
      harmony = State.eitherHarmony(harmony);
    }
    int flags = harmony | State.PLAIN | State.length(word, from, rootLength);
    // After a root of neutral vowels, the stem vowel decides: mel-a, mel-oilla.
    int stemHarmony = harmony == State.FRONT ? Letters.harmony(word, from, word.length()) : 0;

    int length = 0;
    for (; length <= Math.min(GuessWeights.CONTEXT, rootLength); length++) {
      rows[length] = WEIGHTS.row(GuessWeights.key(word, rootLength, length));
      if (rows[length] < 0) {
        break;
      }
    }
    Arrays.fill(tried, 0);
    // A shape is scored by the longest context that has seen it.
    while (--length >= 0) {
      int earning = earned[word.length() - rootLength + length];
      for (int i = WEIGHTS.starts[rows[length]], end = WEIGHTS.starts[rows[length] + 1];
          i < end;
          i++) {
        int number = WEIGHTS.shapeNumbers[i];
        int score = WEIGHTS.costs[i] - earning;
        if (score <= best + margin
            && walker.mayEnd(WEIGHTS.paradigms[number], rootLength)
            && (tried[number / Long.SIZE] & 1L << number) == 0) {
          Shape shape = WEIGHTS.shapes[number];
          tryShape(
              shape,
              rootLength,
              shape.paradigm().endsInHarmony ? flags | stemHarmony : flags,
              score);
        }
        tried[number / Long.SIZE] |= 1L << number;
      }
    }
  }

  private void tryShape(Shape shape, int rootLength, int flags, int rootScore) {
    WordClass wordClass = shape.wordClass();
    int score = rootScore;
    if (wordClass == (asName ? WordClass.NOUN : WordClass.PROPN)) {
      wordClass = asName ? WordClass.PROPN : WordClass.NOUN;
      score += BORROWING;
    }
    if (foreignName && (shape.gradation() != null || shape.paradigm().lemmaEnding.equals("i"))) {
      score += NATURALISING;
    }
    if (score > best + margin || (asName && wordClass != WordClass.PROPN)) {
      return;
    }
    int state = State.of(wordClass) | flags | shape.grades();
    for (Walker.Path path : walker.walk(shape.paradigm(), rootLength, state, 0, false)) {
      int total = score + path.cost() * GuessWeights.SCALE;
      if (total <= best + margin && !(asName && path.derivations() != 0)) {
        guesses.add(new Guess(shape, rootLength, path, total));
        best = Math.min(best, total);
      }
    }
  }

  private @Nullable Entry entry(Guess guess) {
    Shape shape = guess.shape();
    Paradigm paradigm = shape.paradigm();
    String root = word.substring(0, guess.rootLength());
    boolean isWeak = shape.grades() == State.WEAK;
    Gradation gradation = shape.gradation();
    String other = gradation == null ? root : gradation.other(root, paradigm.skip, isWeak);
    if (other == null || (gradation == null && mustGradate(root, paradigm))) {
      return null;
    }
    String strong = isWeak ? other : root;
    String weak = isWeak ? root : other;
    int from = Math.max(0, root.length() - HARMONY_REACH);
    int harmony = Letters.harmony(word, from, root.length());
    // Where the ending shows the harmony, it overrules the root.
    for (int i = root.length(); i < word.length(); i++) {
      if (word.charAt(i) == 'a' || word.charAt(i) == 'ä') {
        harmony = word.charAt(i) == 'a' ? State.BACK : State.FRONT;
      }
    }
    StringBuilder spelled = new StringBuilder(paradigm.lemmaIsWeak ? weak : strong);
    for (int i = 0; i < paradigm.lemmaEnding.length(); i++) {
      char letter = paradigm.lemmaEnding.charAt(i);
      spelled.append(Step.spell(letter, spelled, spelled.length(), harmony == State.BACK));
    }
    String lemma = spelled.toString();
    if (!paradigm.fits(lemma, 0) || (hasTriple(lemma) && !hasTriple(word))) {
      return null;
    }
    WordClass wordClass = shape.wordClass();
    if (asName || wordClass == WordClass.PROPN) {
      wordClass = asName ? WordClass.PROPN : WordClass.NOUN;
    }
    int state =
        State.of(wordClass) | harmony | State.PLAIN | State.length(word, from, root.length());
    int hiatus =
        gradation == null || paradigm.lemmaIsWeak ? -1 : gradation.hiatus(weak, paradigm.skip);
    return new Entry(lemma, List.of(lemma), paradigm, strong, weak, hiatus, state, 0, 0, Set.of());
  }

  /** The other grade of a root may spell what no word has: tikkkua. */
  private static boolean hasTriple(String text) {
    for (int i = 2; i < text.length(); i++) {
      if (text.charAt(i) == text.charAt(i - 1) && text.charAt(i) == text.charAt(i - 2)) {
        return true;
      }
    }
    return false;
  }

  /** A lemma in the weak grade has no double stop where its class gradates: lobata, not lobbata. */
  private static boolean mustGradate(String root, Paradigm paradigm) {
    int site = root.length() - paradigm.skip;
    return paradigm.lemmaIsWeak
        && site > 2
        && root.charAt(site - 1) == root.charAt(site - 2)
        && "kptbg".indexOf(root.charAt(site - 1)) >= 0;
  }
}
