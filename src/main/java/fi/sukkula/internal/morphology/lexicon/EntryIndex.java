package fi.sukkula.internal.morphology.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A hash table from the {@link String#hashCode} of a lemma, root or listed mark to entry numbers.
 * It is three plain arrays, so that {@link PackedLexicon} can load it without rebuilding it.
 */
public final class EntryIndex {
  /** The marks by which entries can be looked up, written with their plus. */
  private static final List<String> LISTED_MARKS = List.of("agreeing");

  // The pairs of bucket b lie from starts[b] up to starts[b + 1], the last entry first. So an
  // open-class word wins a tie with a closed one, whose cost says nothing of its frequency.
  final int[] starts;
  final int[] hashes;
  final int[] numbers;
  public final int longestKey;

  EntryIndex(int[] starts, int[] hashes, int[] numbers, int longestKey) {
    this.starts = starts;
    this.hashes = hashes;
    this.numbers = numbers;
    this.longestKey = longestKey;
  }

  static EntryIndex of(List<Entry> entries) {
    int[][] keys = new int[entries.size()][];
    int mask = Integer.highestOneBit(entries.size() + 1) * 4 - 1;
    int[] starts = new int[mask + 2];
    int longest = 0;
    for (int number = 0; number < keys.length; number++) {
      Entry entry = entries.get(number);
      keys[number] = hashes(entry);
      longest = Math.max(longest, Math.max(entry.strong().length(), entry.weak().length() + 1));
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
    return new EntryIndex(starts, hashes, numbers, longest);
  }

  /** The different hashes of an entry's keys. */
  private static int[] hashes(Entry entry) {
    List<String> keys = new ArrayList<>(List.of(entry.lemma(), entry.strong(), entry.weak()));
    if (entry.hiatus() > 0) {
      keys.add(entry.weakWithApostrophe());
    }
    for (String mark : LISTED_MARKS) {
      if (entry.marks().contains(mark)) {
        keys.add("+" + mark);
      }
    }
    int[] hashes = new int[keys.size()];
    int count = 0;
    for (String key : keys) {
      hashes[count] = key.hashCode();
      int first = 0;
      while (hashes[first] != hashes[count]) {
        first++;
      }
      count += first == count ? 1 : 0;
    }
    return Arrays.copyOf(hashes, count);
  }

  /** The first place with this hash, or -1. */
  public int first(int hash) {
    return from(starts[hash & (starts.length - 2)], hash);
  }

  /** The next place with the same hash, or -1. */
  public int next(int place) {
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
