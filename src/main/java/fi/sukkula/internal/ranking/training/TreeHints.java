package fi.sukkula.internal.ranking.training;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.ranking.tagging.Chain;
import fi.sukkula.internal.ranking.tagging.Entry;
import fi.sukkula.internal.ranking.tagging.Option;
import fi.sukkula.internal.ranking.tagging.ReadingFeatures;
import fi.sukkula.internal.ranking.training.ReadingTrainer.Lesson;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.internal.ranking.weights.Weights;
import fi.sukkula.io.InputException;
import fi.sukkula.tree.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Gives readings to training sentences that have a tree but no tags. A tagger that also sees the
 * tree learns from the sentences that have both, and is then seldom wrong about the others.
 */
final class TreeHints {
  /** A hint seen this often, but hardly ever with some word class, speaks against that class. */
  private static final int TELLING_COUNT = 300;

  private static final double HARDLY_EVER = 0.005;
  private static final double VETO = 0.001;

  private final Weights weights;
  private final Multiset<Integer> seen = HashMultiset.create();
  private final Multiset<Integer> seenWithClass = HashMultiset.create();

  private TreeHints(List<Lesson> lessons, long seed) {
    weights = ReadingTrainer.train(lessons, seed);
    for (Lesson lesson : lessons) {
      for (int at = 0; at < lesson.words().length; at++) {
        int pos = lesson.words()[at].options[lesson.right()[at]].tag.pos;
        for (int hint : Objects.requireNonNull(lesson.hints())[at]) {
          seen.add(hint);
          seenWithClass.add(Keys.pair(hint, pos));
        }
      }
    }
  }

  private static boolean lacksTags(Annotated sentence) {
    return sentence.readings().stream().allMatch(Annotated::isBlank);
  }

  /** The same sentences, all with readings; {@code words} has the entries of each. */
  static List<Annotated> fillIn(List<Annotated> sentences, List<Entry[]> words, long seed) {
    if (sentences.stream().noneMatch(TreeHints::lacksTags)) {
      return sentences;
    }
    List<Lesson> lessons = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      Annotated sentence = sentences.get(i);
      if (!lacksTags(sentence)) {
        Lesson plain = Lesson.of(sentence, words.get(i));
        lessons.add(new Lesson(plain.words(), plain.right(), hints(sentence, plain.words())));
      }
    }
    if (lessons.isEmpty()) {
      throw new InputException(
          sentences.get(0).place() + ": no sentence has tags; add a treebank that has them");
    }
    TreeHints tagger = new TreeHints(lessons, seed);
    List<Annotated> filled = new ArrayList<>();
    for (Annotated sentence : sentences) {
      filled.add(
          lacksTags(sentence) ? tagger.tagged(sentence, words.get(filled.size())) : sentence);
    }
    return filled;
  }

  private Annotated tagged(Annotated sentence, Entry[] words) {
    int[][] hints = hints(sentence, words);
    Chain chain = new Chain(new ReadingFeatures(words, hints), weights, new Keys());
    List<Reading> readings = new ArrayList<>();
    for (int at = 0; at < words.length; at++) {
      double[] probabilities = chain.probabilities(at);
      for (int i = 0; i < probabilities.length; i++) {
        probabilities[i] *= plausibility(words[at].options[i], hints[at]);
      }
      readings.add(
          words[at].options[Doubles.indexOf(probabilities, Doubles.max(probabilities))].reading);
    }
    return new Annotated(
        sentence.segment(), readings, sentence.classed(), sentence.heads(), sentence.labels());
  }

  /** The weights trust a common word's usual reading too far: a pronoun never has an object. */
  private double plausibility(Option option, int[] hints) {
    double plausibility = 1;
    for (int hint : hints) {
      int count = seen.count(hint);
      if (count >= TELLING_COUNT
          && seenWithClass.count(Keys.pair(hint, option.tag.pos)) < HARDLY_EVER * count) {
        plausibility *= VETO;
      }
    }
    return plausibility;
  }

  /** For each word, hashes of what the tree says about it. */
  private static int[][] hints(Annotated sentence, Entry[] words) {
    int[][] hints = new int[words.length][];
    for (int word = 0; word < words.length; word++) {
      int head = sentence.heads().get(word) - 1;
      int label = sentence.labels().get(word).hashCode();
      List<Integer> values = new ArrayList<>(List.of(label, Keys.pair(label, head < word ? 1 : 2)));
      if (head >= 0) {
        values.add(Keys.pair(label, words[head].options[0].tag.fine));
        values.add(Keys.pair(label, sentence.labels().get(head).hashCode()));
      }
      for (int other = 0; other < words.length; other++) {
        if (sentence.heads().get(other) == word + 1) {
          int below = ~sentence.labels().get(other).hashCode();
          values.add(below);
          values.add(Keys.pair(below, words[other].options[0].role));
          values.add(Keys.pair(below, words[other].options[0].tag.fine));
        }
      }
      hints[word] = values.stream().mapToInt(Integer::intValue).toArray();
    }
    return hints;
  }
}
