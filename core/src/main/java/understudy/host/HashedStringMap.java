package understudy.host;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The map for hosts whose strings are arrays of characters: the JVM and WebAssembly. */
public final class HashedStringMap<V> implements StringMap<V> {
  private final Map<String, V> entries = new HashMap<>();

  @Override
  public @Nullable V get(String key) {
    return entries.get(key);
  }

  @Override
  public void put(String key, V value) {
    entries.put(key, value);
  }
}
