package fi.sukkula.internal.ranking.training;

import fi.sukkula.internal.format.Annotated;
import fi.sukkula.internal.ranking.tagging.Chain;
import fi.sukkula.internal.ranking.tagging.Entry;
import fi.sukkula.internal.ranking.tagging.ReadingFeatures;
import fi.sukkula.internal.ranking.weights.Keys;
import fi.sukkula.internal.ranking.weights.LearningWeights;
import fi.sukkula.internal.ranking.weights.PackedWeights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Learns the weights that choose among readings. */
final class ReadingTrainer {
  private static final int EPOCHS = 5;
  private static final float RATE = 0.15f;
  private static final float DAMPING = 0.3f;
  private static final int ROWS = 1 << 20;
  private static final float LEAST_WEIGHT = 0.03f;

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
    LearningWeights weights = new LearningWeights(ROWS, RATE, DAMPING);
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
    return weights.pack(LEAST_WEIGHT);
  }
}
