package fi.sukkula.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Lays rows out as {@link PackedWeights}: the fullest buckets first, each by its first pilot that
 * fits.
 */
final class Packer {
  private static final int ROWS_PER_BUCKET = 4;

  private record Row(long key, int group, long bits) {}

  private final List<Row> rows = new ArrayList<>();

  void add(long key, int group, int[] lanes) {
    rows.add(new Row(key, group, PackedWeights.row(key, lanes)));
  }

  PackedWeights pack(float unit) {
    char[] pilots = new char[rows.size() / ROWS_PER_BUCKET + 1];
    Map<Integer, List<Row>> byBucket = new TreeMap<>();
    for (Row row : rows) {
      int bucket = PackedWeights.bucket(row.key(), pilots.length);
      byBucket.computeIfAbsent(bucket, unused -> new ArrayList<>()).add(row);
    }
    List<List<Row>> buckets = new ArrayList<>(byBucket.values());
    buckets.sort(Comparator.comparingInt(bucket -> -bucket.size()));
    int spare = rows.size() / 20 + 4 * PackedWeights.GROUPS;
    while (true) {
      long[] slots = new long[rows.size() + spare];
      if (buckets.stream().allMatch(bucket -> place(bucket, pilots, slots))) {
        return new PackedWeights(pilots, slots, unit);
      }
      spare *= 2;
    }
  }

  private static boolean place(List<Row> bucket, char[] pilots, long[] slots) {
    for (int pilot = 0; pilot <= Character.MAX_VALUE; pilot++) {
      int placed = 0;
      while (placed < bucket.size() && slots[slot(bucket.get(placed), pilot, slots)] == 0) {
        Row row = bucket.get(placed++);
        slots[slot(row, pilot, slots)] = row.bits();
      }
      if (placed == bucket.size()) {
        pilots[PackedWeights.bucket(bucket.get(0).key(), pilots.length)] = (char) pilot;
        return true;
      }
      while (placed > 0) {
        slots[slot(bucket.get(--placed), pilot, slots)] = 0;
      }
    }
    return false;
  }

  private static int slot(Row row, int pilot, long[] slots) {
    return PackedWeights.home(row.key(), pilot, slots.length) + row.group();
  }
}
