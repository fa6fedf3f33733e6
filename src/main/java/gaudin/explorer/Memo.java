package gaudin.explorer;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last few results. Threads never wait for each other: at worst two compute alike.
 */
final class Memo<K, V> {
  private final int capacity;
  private final Map<K, V> values = new LinkedHashMap<>(8, 0.75f, true);

  Memo(int capacity) {
    this.capacity = capacity;
  }

  synchronized @Nullable V peek(K key) {
    return values.get(key);
  }

  V get(K key, Supplier<V> compute) {
    V value = peek(key);
    if (value == null) {
      value = compute.get();
      put(key, value);
    }
    return value;
  }

  synchronized void put(K key, V value) {
    values.put(key, value);
    if (values.size() > capacity) {
      values.remove(values.keySet().iterator().next());
    }
  }
}
