package fi.sukkula.internal.ranking.encoder;

import fi.sukkula.internal.ranking.weights.Corrections;
import fi.sukkula.internal.ranking.weights.Keys;
import java.util.List;

/** The {@link Corrections} to the encoder's scores for one sentence. Words count from 0. */
public final class Amendments {
  /**
   * How fast each feature of an arc learns, and how far. One that names fewer words must do less
   * harm.
   */
  private static final float[] RATES = {0.6f, 0.6f, 0.4f, 0.25f, 0.25f, 0.05f};

  private static final float[] BOUNDS = {12, 12, 6, 1.5f, 1.5f, 0.3f};
  private static final float READING_RATE = 0.5f;
  private static final float[] READING_BOUNDS = {1.5f, 5, 5};
  private static final int FARTHEST = 3;

  /** A word's form, and the lemma and coarse tag of its usual reading, as hashes. */
  public record Word(int form, int lemma, int tag) {}

  private final Corrections corrections;
  private final List<Word> words;

  public Amendments(Corrections corrections, List<Word> words) {
    this.corrections = corrections;
    this.words = words;
  }

  /** For a label, or for the head itself if that is 0. A root is its own head. */
  float ofArc(int word, int head, int label) {
    float sum = 0;
    for (int key : arcKeys(word, head)) {
      sum += corrections.of(Keys.pair(key, label));
    }
    return sum;
  }

  /** Makes that likelier for a sign of 1, and less likely for -1. */
  public void pullArc(int word, int head, int label, int sign) {
    int[] keys = arcKeys(word, head);
    for (int i = 0; i < keys.length; i++) {
      corrections.add(Keys.pair(keys[i], label), sign * RATES[i], BOUNDS[i]);
    }
  }

  private int[] arcKeys(int word, int head) {
    Word dependant = words.get(word);
    Word regent = words.get(head);
    int side = Integer.signum(head - word);
    return new int[] {
      key(1, dependant.form, regent.form, Keys.pair(form(word - 1), head - word)),
      key(2, dependant.form, regent.form, Keys.pair(form(word + 1), head - word)),
      key(3, Keys.pair(dependant.lemma, dependant.tag), regent.lemma, side),
      key(4, dependant.tag, Keys.pair(regent.lemma, regent.tag), side),
      key(5, Keys.pair(dependant.lemma, dependant.tag), regent.tag, side),
      key(6, dependant.tag, regent.tag, Math.max(-FARTHEST, Math.min(FARTHEST, head - word)))
    };
  }

  public float ofReading(int word, int reading) {
    float sum = 0;
    for (int key : readingKeys(word, reading)) {
      sum += corrections.of(key);
    }
    return sum;
  }

  public void pullReading(int word, int reading, int sign) {
    int[] keys = readingKeys(word, reading);
    for (int i = 0; i < keys.length; i++) {
      corrections.add(keys[i], sign * READING_RATE, READING_BOUNDS[i]);
    }
  }

  /** Whether a correction speaks for this reading of a form anywhere. */
  public static boolean favour(Corrections corrections, int form, int reading) {
    return corrections.of(key(7, form, reading, 0)) > 0;
  }

  private int[] readingKeys(int word, int reading) {
    return new int[] {
      key(7, form(word), reading, 0),
      key(8, form(word), reading, form(word - 1)),
      key(9, form(word), reading, form(word + 1))
    };
  }

  private int form(int word) {
    return word < 0 || word >= words.size() ? 0 : words.get(word).form;
  }

  private static int key(int template, int first, int second, int third) {
    return (int) Keys.mix(Keys.mix(Keys.mix(template, first), second), third);
  }
}
