package fi.sukkula.internal.ranking.weights;

import java.util.Arrays;

/**
 * Weights in training. Gradients are gathered for one sentence and then applied by AdaGrad; what is
 * kept in the end is each weight's average over the whole run.
 */
public final class LearningWeights implements Weights {
  /** A weight's notes: its lag behind the average, its squared and its gathered gradients. */
  private static final int LAG = 0;

  private static final int SQUARES = 1;
  private static final int GATHERED = 2;
  private static final int NOTES = 3;

  private final int rows;
  private final float rate;
  private final float damping;
  private final float[] weights;
  private final float[] notes;
  private int[] touched = new int[1 << 10];
  private int touchedSize;
  private int time = 1;

  /** {@code rows} is a power of two. */
  public LearningWeights(int rows, float rate, float damping) {
    this(new float[rows * LANES], rate, damping);
  }

  /** Goes on from trained ones. */
  public LearningWeights(PackedWeights start, float rate, float damping) {
    this(start.unpacked(), rate, damping);
  }

  private LearningWeights(float[] start, float rate, float damping) {
    this.rows = start.length / LANES;
    this.rate = rate;
    this.damping = damping;
    weights = start;
    notes = new float[weights.length * NOTES];
  }

  @Override
  public void sum(Keys keys, int group, float[] sums, int at) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int i = 0; i < keys.size; i++) {
      int row = start(keys.keys[i], group);
      first += weights[row];
      second += weights[row + 1];
      third += weights[row + 2];
      fourth += weights[row + 3];
    }
    sums[at] = first;
    sums[at + 1] = second;
    sums[at + 2] = third;
    sums[at + 3] = fourth;
  }

  @Override
  public float[] sumEach(Keys keys) {
    float[] sums = new float[keys.lists];
    for (int list = 0; list < sums.length; list++) {
      sums[list] = sum(keys, list == 0 ? 0 : keys.ends[list - 1], keys.ends[list]);
    }
    return sums;
  }

  @Override
  public float sum(Keys keys) {
    return sum(keys, 0, keys.size);
  }

  private float sum(Keys keys, int from, int to) {
    float total = 0;
    for (int i = from; i < to; i++) {
      total += weights[start(keys.keys[i], 0) + Weights.lane(keys.keys[i])];
    }
    return total;
  }

  private int start(int key, int group) {
    return LANES * ((key ^ group) & (rows - 1));
  }

  /** Gathers a pull on one class's weight for each of the keys. */
  public void pull(Keys keys, int classId, float amount) {
    for (int i = 0; i < keys.size; i++) {
      gather(start(keys.keys[i], classId / LANES) + classId % LANES, amount);
    }
  }

  /** The same for features that hold their class in their key. */
  public void pull(Keys keys, float amount) {
    for (int i = 0; i < keys.size; i++) {
      gather(start(keys.keys[i], 0) + Weights.lane(keys.keys[i]), amount);
    }
  }

  private void gather(int weight, float amount) {
    if (touchedSize == touched.length) {
      touched = Arrays.copyOf(touched, 2 * touchedSize);
    }
    touched[touchedSize++] = weight;
    notes[NOTES * weight + GATHERED] += amount;
  }

  /** Applies what has been gathered. Called once a sentence, so that the average counts each. */
  public void step() {
    for (int i = 0; i < touchedSize; i++) {
      int at = NOTES * touched[i];
      float gradient = notes[at + GATHERED];
      if (gradient != 0) {
        notes[at + GATHERED] = 0;
        notes[at + SQUARES] += gradient * gradient;
        float change = rate * gradient / (float) Math.sqrt(damping + notes[at + SQUARES]);
        weights[touched[i]] += change;
        notes[at + LAG] += change * (float) time;
      }
    }
    touchedSize = 0;
    time++;
  }

  private float average(int weight) {
    return weights[weight] - notes[NOTES * weight + LAG] / (float) time;
  }

  /** The averaged weights, without those smaller than {@code least}. */
  public PackedWeights pack(float least) {
    float largest = Float.MIN_NORMAL;
    for (int i = 0; i < weights.length; i++) {
      largest = Math.max(largest, Math.abs(average(i)));
    }
    float unit = largest / PackedWeights.LARGEST;
    long[] packed = new long[rows];
    for (int i = 0; i < weights.length; i++) {
      if (Math.abs(average(i)) >= least) {
        packed[i / LANES] += PackedWeights.shifted(Math.round(average(i) / unit), i % LANES);
      }
    }
    return new PackedWeights(packed, unit);
  }
}
