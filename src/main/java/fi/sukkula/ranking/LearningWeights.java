package fi.sukkula.ranking;

import java.util.Arrays;

/**
 * Weights in training. Gradients are gathered for one sentence and then applied by AdaGrad; what is
 * kept in the end is each weight's average over the whole run.
 */
final class LearningWeights implements Weights {
  /** A row's floats: the weights, their lag behind the average, squared and gathered gradients. */
  private static final int LAG = LANES;

  private static final int SQUARES = 2 * LANES;
  private static final int GATHERED = 3 * LANES;
  private static final int STRIDE = 4 * LANES;

  private final float rate;
  private final float damping;

  /** Pairs of an address, which is a key plus a group, and its row's number plus one. */
  private long[] index = new long[1 << 17];

  private long[] addresses = new long[1 << 14];
  private byte[] groups = new byte[1 << 14];
  private float[] rows = new float[STRIDE << 14];
  private int size;
  private int[] touched = new int[1 << 10];
  private int touchedSize;
  private int time = 1;

  LearningWeights(float rate, float damping) {
    this.rate = rate;
    this.damping = damping;
  }

  private int slot(long address) {
    int mask = index.length - 2;
    int slot = ((int) (address >>> 32) + 2 * (int) address) & mask;
    while (index[slot + 1] != 0 && index[slot] != address) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  /** Where the row starts; negative if there is none. */
  private int find(long address) {
    return ((int) index[slot(address) + 1] - 1) * STRIDE;
  }

  @Override
  public void sum(Keys keys, int group, float[] sums, int at) {
    Arrays.fill(sums, at, at + LANES, 0);
    for (int i = 0; i < keys.size; i++) {
      int row = find(keys.keys[i] + group);
      for (int lane = 0; row >= 0 && lane < LANES; lane++) {
        sums[at + lane] += rows[row + lane];
      }
    }
  }

  @Override
  public float sum(Keys keys) {
    float total = 0;
    for (int i = 0; i < keys.size; i++) {
      int row = find(keys.keys[i]);
      total += row < 0 ? 0 : rows[row];
    }
    return total;
  }

  /** Gathers a pull on one class's weight for each of the keys. */
  void pull(Keys keys, int classId, float amount) {
    for (int i = 0; i < keys.size; i++) {
      long address = keys.keys[i] + classId / LANES;
      int row = find(address);
      int at = (row < 0 ? create(address, classId / LANES) : row) + classId % LANES;
      if (touchedSize == touched.length) {
        touched = Arrays.copyOf(touched, 2 * touchedSize);
      }
      touched[touchedSize++] = at;
      rows[at + GATHERED] += amount;
    }
  }

  private int create(long address, int group) {
    if (size == addresses.length) {
      addresses = Arrays.copyOf(addresses, 2 * size);
      groups = Arrays.copyOf(groups, 2 * size);
      rows = Arrays.copyOf(rows, 2 * rows.length);
      index = new long[8 * size];
      for (int row = 0; row < size; row++) {
        enter(row);
      }
    }
    addresses[size] = address;
    groups[size] = (byte) group;
    enter(size);
    return STRIDE * size++;
  }

  private void enter(int row) {
    int slot = slot(addresses[row]);
    index[slot] = addresses[row];
    index[slot + 1] = row + 1L;
  }

  /** Applies what has been gathered. Called once a sentence, so that the average counts each. */
  void step() {
    for (int i = 0; i < touchedSize; i++) {
      int at = touched[i];
      float gradient = rows[at + GATHERED];
      if (gradient != 0) {
        rows[at + GATHERED] = 0;
        rows[at + SQUARES] += gradient * gradient;
        float change = rate * gradient / (float) Math.sqrt(damping + rows[at + SQUARES]);
        rows[at] += change;
        rows[at + LAG] += change * (float) time;
      }
    }
    touchedSize = 0;
    time++;
  }

  private float average(int row, int lane) {
    int at = row * STRIDE + lane;
    return rows[at] - rows[at + LAG] / (float) time;
  }

  /** The averaged weights of at most {@code limit} rows, the weightiest. */
  PackedWeights pack(int limit) {
    float[] strengths = new float[size];
    float largest = Float.MIN_NORMAL;
    for (int row = 0; row < size; row++) {
      for (int lane = 0; lane < LANES; lane++) {
        strengths[row] = Math.max(strengths[row], Math.abs(average(row, lane)));
      }
      largest = Math.max(largest, strengths[row]);
    }
    float unit = largest / PackedWeights.LARGEST;
    float[] sorted = strengths.clone();
    Arrays.sort(sorted);
    float threshold = Math.max(unit / 2, size > limit ? sorted[size - limit - 1] : 0);
    Packer packer = new Packer();
    int[] lanes = new int[LANES];
    for (int row = 0; row < size; row++) {
      if (strengths[row] > threshold) {
        for (int lane = 0; lane < LANES; lane++) {
          lanes[lane] = Math.round(average(row, lane) / unit);
        }
        packer.add(addresses[row] - groups[row], groups[row], lanes);
      }
    }
    return packer.pack(unit);
  }
}
