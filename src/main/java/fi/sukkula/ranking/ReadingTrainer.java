package fi.sukkula.ranking;

import fi.sukkula.tree.Annotated;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Learns the weights that choose among readings. */
final class ReadingTrainer {
  private static final int EPOCHS = Integer.getInteger("te", 6);
  private static final float RATE = Float.parseFloat(System.getProperty("tr", "0.15"));
  private static final float DAMPING = Float.parseFloat(System.getProperty("td", "0.3"));
  private static final int ROWS = Integer.getInteger("trows", 150_000);

  /** A sentence's words and the index of each one's right reading. */
  record Lesson(Entry[] words, int[] right, int @Nullable [][] hints) {
    static Lesson of(Annotated sentence, Entry[] words) {
      int[] right = new int[words.length];
      for (int i = 0; i < right.length; i++) {
        right[i] = Gold.nearest(words[i].options, sentence.readings().get(i));
      }
      return new Lesson(words, right, null);
    }
  }

  private ReadingTrainer() {}

  static PackedWeights train(List<Lesson> lessons, long seed) {
    LearningWeights weights = new LearningWeights(RATE, DAMPING);
    List<Lesson> order = new ArrayList<>(lessons);
    Random random = new Random(seed);
    Keys keys = new Keys();
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(order, random);
      for (Lesson lesson : order) {
        ReadingFeatures features = new ReadingFeatures(lesson.words(), lesson.hints());
        new Chain(features, weights, keys).pullTowards(lesson.right(), weights);
        weights.step();
      }
    }
    return weights.pack(ROWS);
  }
}
