package fi.sukkula.internal.ranking.weights;

import java.util.Arrays;

/**
 * A reusable list of features, each hashed to 24 bits. Each {@code add} is a template of its own,
 * numbered by its place in the calling code, so changing the templates or their order changes the
 * model format.
 */
public final class Keys {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** More than any family has templates. */
  private static final int ROOM = 96;

  int[] keys = new int[2 * ROOM];
  int size;
  private long template;

  /** Where each list ends that has been kept, and how many they are. */
  int[] ends = new int[16];

  int lists;
  private int kept;

  /** Keeps the list, so that the next one follows it and all can be looked up together. */
  public void keep() {
    if (lists == ends.length) {
      ends = Arrays.copyOf(ends, 4 * lists);
    }
    if (size + ROOM > keys.length) {
      keys = Arrays.copyOf(keys, 4 * keys.length);
    }
    ends[lists++] = size;
    kept = size;
  }

  /** Forgets the lists that were kept. */
  public void release() {
    lists = 0;
    kept = 0;
  }

  /** Starts a list afresh. Lists that begin with different families share no keys. */
  public void begin(int family) {
    size = kept;
    template = ((long) family << 16) * MULTIPLIER;
  }

  public void add(int a) {
    put(nextTemplate() + a);
  }

  public void add(int a, int b) {
    put((nextTemplate() + a) * MULTIPLIER + b);
  }

  public void add(int a, int b, int c) {
    add(pair(a, b), c);
  }

  public void add(int a, int b, int c, int d) {
    add(pair(a, b), pair(c, d));
  }

  /** One template with a key for each of the values. */
  public void addEach(int[] values, int a, int b) {
    if (size + values.length + ROOM > keys.length) {
      keys = Arrays.copyOf(keys, 2 * keys.length + values.length);
    }
    long prefix = (nextTemplate() + pair(a, b)) * MULTIPLIER;
    for (int value : values) {
      put(prefix + value);
    }
  }

  private long nextTemplate() {
    template += MULTIPLIER;
    return template;
  }

  private void put(long hash) {
    keys[size++] = (int) ((hash * MULTIPLIER) >>> 40);
  }

  /** A well-mixed hash of both. */
  public static long mix(long key, int value) {
    long mixed = key + value * 0xD6E8FEB86659FD93L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  /** Two values as one. */
  public static int pair(int a, int b) {
    return Integer.rotateLeft(a * 0x9E3779B1, 15) + b;
  }
}
