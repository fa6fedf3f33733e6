package gaudin.explorer.cache;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last few results. Threads never wait for each other: at worst two compute alike.
 */
public final class Memo<K, V> {
  private final int capacity;
  private final Map<K, V> values = new LinkedHashMap<>(8, 0.75f, true);

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  public synchronized @Nullable V peek(K key) {
    return values.get(key);
  }

  public V get(K key, Supplier<V> compute) {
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
