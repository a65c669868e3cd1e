package fi.sukkula.internal.morphology.lexicon;

import com.google.common.primitives.Ints;
import java.util.List;

/**
 * A hash table from the {@link String#hashCode} of a lemma or a listed mark to entry numbers. It is
 * three plain arrays, so that {@link PackedLexicon} can load it without rebuilding it.
 */
final class EntryIndex {
  /** The marks by which entries can be looked up, written with their plus. */
  private static final List<String> LISTED_MARKS = List.of("agreeing");

  // The pairs of bucket b lie from starts[b] up to starts[b + 1], the last entry first.
  final int[] starts;
  final int[] hashes;
  final int[] numbers;

  EntryIndex(int[] starts, int[] hashes, int[] numbers) {
    this.starts = starts;
    this.hashes = hashes;
    this.numbers = numbers;
  }

  static EntryIndex of(List<Entry> entries) {
    int[][] keys = new int[entries.size()][];
    int mask = Integer.highestOneBit(entries.size() + 1) * 2 - 1;
    int[] starts = new int[mask + 2];
    for (int number = 0; number < keys.length; number++) {
      Entry entry = entries.get(number);
      keys[number] = hashes(entry);
      for (int hash : keys[number]) {
        starts[(hash & mask) + 1]++;
      }
    }
    for (int bucket = 0; bucket <= mask; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    int[] free = starts.clone();
    int[] hashes = new int[starts[mask + 1]];
    int[] numbers = new int[hashes.length];
    for (int number = keys.length - 1; number >= 0; number--) {
      for (int hash : keys[number]) {
        int place = free[hash & mask]++;
        hashes[place] = hash;
        numbers[place] = number;
      }
    }
    return new EntryIndex(starts, hashes, numbers);
  }

  private static int[] hashes(Entry entry) {
    int[] hashes = {entry.lemma().hashCode()};
    for (String mark : LISTED_MARKS) {
      if (entry.marks().contains(mark)) {
        hashes = Ints.concat(hashes, new int[] {("+" + mark).hashCode()});
      }
    }
    return hashes;
  }

  /** The first place with this hash, or -1. */
  int first(int hash) {
    return from(starts[hash & (starts.length - 2)], hash);
  }

  /** The next place with the same hash, or -1. */
  int next(int place) {
    return from(place + 1, hashes[place]);
  }

  private int from(int start, int hash) {
    int end = starts[(hash & (starts.length - 2)) + 1];
    for (int place = start; place < end; place++) {
      if (hashes[place] == hash) {
        return place;
      }
    }
    return -1;
  }
}
