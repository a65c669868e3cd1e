package fi.sukkula.ranking;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A map that is emptied when full, which bounds it at no cost to a look-up. For many threads. */
final class BoundedCache<K, V> {
  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final int limit;

  BoundedCache(int limit) {
    this.limit = limit;
  }

  @Nullable V get(K key) {
    return values.get(key);
  }

  void put(K key, V value) {
    if (values.size() >= limit) {
      values.clear();
    }
    values.put(key, value);
  }
}
