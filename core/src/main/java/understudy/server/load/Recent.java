package understudy.server.load;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cache of bounded size, which forgets what was used least recently. */
public final class Recent<V> {
  /** Added to each size, so that there cannot be countless small entries. */
  private static final int OVERHEAD = 20_000;

  private record Entry<V>(V value, int size) {}

  private final Map<String, Entry<V>> entries = new LinkedHashMap<>();
  private final int capacity;
  private int total;

  /** {@code capacity} is in bytes. */
  public Recent(int capacity) {
    this.capacity = capacity;
  }

  public @Nullable V get(String key) {
    Entry<V> entry = entries.remove(key);
    if (entry == null) {
      return null;
    }
    entries.put(key, entry);
    return entry.value;
  }

  public void put(String key, V value, int bytes) {
    remove(key);
    int size = bytes + key.length() + OVERHEAD;
    if (size <= capacity) {
      while (total > capacity - size) {
        remove(Objects.requireNonNull(entries.keySet().iterator().next()));
      }
      entries.put(key, new Entry<>(value, size));
      total += size;
    }
  }

  private void remove(String key) {
    Entry<V> entry = entries.remove(key);
    total -= entry == null ? 0 : entry.size;
  }
}
