package fi.sukkula.ranking;

import fi.sukkula.io.InputException;
import fi.sukkula.ranking.ReadingTrainer.Lesson;
import fi.sukkula.tree.Annotated;
import fi.sukkula.tree.Reading;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives readings to training sentences that have a tree but no tags. A tagger that also sees the
 * tree learns from the sentences that have both, and is then seldom wrong about the others.
 */
final class TreeHints {
  private TreeHints() {}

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
    Weights weights = ReadingTrainer.train(lessons, seed);
    List<Annotated> filled = new ArrayList<>();
    for (Annotated sentence : sentences) {
      filled.add(
          lacksTags(sentence) ? tagged(sentence, words.get(filled.size()), weights) : sentence);
    }
    return filled;
  }

  private static Annotated tagged(Annotated sentence, Entry[] words, Weights weights) {
    Chain chain =
        new Chain(new ReadingFeatures(words, hints(sentence, words)), weights, new Keys());
    List<Reading> readings = new ArrayList<>();
    for (int at = 0; at < words.length; at++) {
      readings.add(words[at].options[Tagger.likeliest(chain.probabilities(at))].reading);
    }
    return new Annotated(
        sentence.segment(), readings, sentence.heads(), sentence.labels(), sentence.place());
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
