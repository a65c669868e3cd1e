package fi.sukkula.internal.io;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A map that is emptied when full, which bounds it at no cost to a look-up. For many threads. */
public final class BoundedCache<K, V> {
  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final int limit;

  /** Holds at most about this many values. */
  public BoundedCache(int limit) {
    this.limit = limit;
  }

  /** The value, or null if it is not remembered. */
  public @Nullable V get(K key) {
    return values.get(key);
  }

  /** Remembers a value. */
  public void put(K key, V value) {
    if (values.size() >= limit) {
      values.clear();
    }
    values.put(key, value);
  }
}
