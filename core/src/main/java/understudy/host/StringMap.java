package understudy.host;

import org.jspecify.annotations.Nullable;

/** Stands in for a {@code HashMap} with string keys, which in JavaScript hashes in script code. */
public interface StringMap<V> {
  static <V> StringMap<V> create() {
    return TextHost.HOST.newMap();
  }

  @Nullable V get(String key);

  void put(String key, V value);
}
