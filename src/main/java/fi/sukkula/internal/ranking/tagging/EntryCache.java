package fi.sukkula.internal.ranking.tagging;

import org.jspecify.annotations.Nullable;

/**
 * Remembers the entries of recent forms in a table of fixed size. An entry carries a 64-bit hash of
 * its form, so a hit reads no memory but the slot and the entry. Threads may overwrite each other's
 * entries, which are immutable, and then only look a form up again.
 */
final class EntryCache {
  private static final int SLOTS = 1 << 17;
  private static final int PROBES = 4;

  private final @Nullable Entry[] slots = new Entry[SLOTS + PROBES];

  static long fingerprint(String form) {
    long hash = form.length();
    for (int i = 0; i < form.length(); i++) {
      hash = (hash + form.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  @Nullable Entry get(long fingerprint) {
    for (int slot = home(fingerprint), end = slot + PROBES; slot < end; slot++) {
      Entry entry = slots[slot];
      if (entry == null || entry.fingerprint == fingerprint) {
        return entry;
      }
    }
    return null;
  }

  /**
   * Where all its slots are taken, it replaces the last: common words come early and keep theirs.
   */
  void put(Entry entry) {
    int slot = home(entry.fingerprint);
    for (int last = slot + PROBES - 1; slot < last && slots[slot] != null; ) {
      slot++;
    }
    slots[slot] = entry;
  }

  private static int home(long fingerprint) {
    return (int) (fingerprint >>> 32) & (SLOTS - 1);
  }
}
