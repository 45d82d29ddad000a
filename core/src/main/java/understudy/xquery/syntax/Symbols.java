package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The variables or the functions of all of a query's modules. One exists from its first mention.
 */
public final class Symbols<K, V> {
  private record Origin(Prolog module, String namespace, boolean isPrivate) {}

  private final Function<K, V> create;
  private final Map<K, V> values = new HashMap<>();
  private final Map<K, Origin> origins = new LinkedHashMap<>();

  Symbols(Function<K, V> create) {
    this.create = create;
  }

  public V get(K key) {
    return values.computeIfAbsent(key, create);
  }

  boolean isDeclared(K key) {
    return origins.containsKey(key);
  }

  /** Returns false if it was declared before. */
  boolean declare(K key, String namespace, Prolog module, boolean isPrivate) {
    return origins.putIfAbsent(key, new Origin(module, namespace, isPrivate)) == null;
  }

  /** Null unless a module declares it, or imports one that makes it public. */
  @Nullable V visible(K key, Prolog module) {
    Origin origin = origins.get(key);
    boolean isVisible =
        origin != null
            && (origin.module == module
                || (!origin.isPrivate
                    && origin.module.target != null
                    && module.imports.contains(origin.namespace)));
    return isVisible ? get(key) : null;
  }

  public List<K> visibleKeys(Prolog module) {
    List<K> keys = new ArrayList<>(origins.keySet());
    keys.removeIf(key -> visible(key, module) == null);
    return keys;
  }
}
