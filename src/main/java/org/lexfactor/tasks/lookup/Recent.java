package org.lexfactor.tasks.lookup;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Remembers values until they weigh too much, and then starts afresh. A cache that evicts the least
 * recently used takes longer than a lookup in a lexicon. Several threads may use it.
 */
final class Recent<K, V> {
  private final long capacity;
  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final AtomicLong weight = new AtomicLong();

  Recent(long capacity) {
    this.capacity = capacity;
  }

  @Nullable V get(K key) {
    return values.get(key);
  }

  /** The key weighs one more. */
  void put(K key, V value, long ownWeight) {
    if (weight.addAndGet(1 + ownWeight) > capacity) {
      weight.set(1 + ownWeight);
      values.clear();
    }
    values.put(key, value);
  }
}
