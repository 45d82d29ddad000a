package understudy.bridge.compiler.library;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsMap;
import understudy.xdm.QName;

/**
 * A {@code HashMap} on a native {@code Map}, which hashes strings without script code. An empty one
 * is a single small object. It iterates in the order of insertion.
 */
public final class LeanMap<K, V> extends AbstractMap<K, V> {
  private static final class Link<K, V> {
    final K key;
    V value;
    @Nullable Link<K, V> inBucket;
    @Nullable Link<K, V> earlier;
    @Nullable Link<K, V> later;

    Link(K key, V value, @Nullable Link<K, V> inBucket, @Nullable Link<K, V> earlier) {
      this.key = key;
      this.value = value;
      this.inBucket = inBucket;
      this.earlier = earlier;
    }
  }

  private @Nullable JsMap buckets;
  private @Nullable Link<K, V> first;
  private @Nullable Link<K, V> last;
  private int size;

  public LeanMap() {}

  public LeanMap(Map<? extends K, ? extends V> other) {
    putAll(other);
  }

  private static JSObject bucketOf(@Nullable Object key) {
    return key instanceof String text
        ? Js.of(text)
        : key instanceof QName name ? Js.of(name.local()) : Js.of(Objects.hashCode(key));
  }

  private @Nullable Link<K, V> find(@Nullable Object key) {
    Link<K, V> link = buckets == null ? null : buckets.find(bucketOf(key));
    while (link != null && link.key != key && !Objects.equals(key, link.key)) {
      link = link.inBucket;
    }
    return link;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return find(key) != null;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    Link<K, V> link = find(key);
    return link == null ? null : link.value;
  }

  @Override
  public @Nullable V put(K key, V value) {
    Link<K, V> link = find(key);
    if (link != null) {
      V old = link.value;
      link.value = value;
      return old;
    }
    if (buckets == null) {
      buckets = JsMap.create();
    }
    JSObject bucket = bucketOf(key);
    link = new Link<>(key, value, buckets.find(bucket), last);
    buckets.put(bucket, link);
    if (last == null) {
      first = link;
    } else {
      last.later = link;
    }
    last = link;
    size++;
    return null;
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> other) {
    other.forEach(this::put);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    Link<K, V> link = find(key);
    if (link == null) {
      return null;
    }
    leaveBucket(link, Objects.requireNonNull(buckets), bucketOf(key));
    if (link.earlier == null) {
      first = link.later;
    } else {
      link.earlier.later = link.later;
    }
    if (link.later == null) {
      last = link.earlier;
    } else {
      link.later.earlier = link.earlier;
    }
    size--;
    return link.value;
  }

  private static <K, V> void leaveBucket(Link<K, V> link, JsMap buckets, JSObject bucket) {
    Link<K, V> other = buckets.find(bucket);
    buckets.delete(bucket);
    while (other != null) {
      Link<K, V> next = other.inBucket;
      if (other != link) {
        other.inBucket = buckets.find(bucket);
        buckets.put(bucket, other);
      }
      other = next;
    }
  }

  @Override
  public void clear() {
    buckets = null;
    first = null;
    last = null;
    size = 0;
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    for (Link<K, V> link = first; link != null; link = link.later) {
      action.accept(link.key, link.value);
    }
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Iterator<Entry<K, V>> iterator() {
        Iterator<K> keys = keys();
        return new Iterator<>() {
          @Override
          public boolean hasNext() {
            return keys.hasNext();
          }

          @Override
          public Entry<K, V> next() {
            return entryOf(Objects.requireNonNull(find(keys.next())));
          }

          @Override
          public void remove() {
            keys.remove();
          }
        };
      }
    };
  }

  private Entry<K, V> entryOf(Link<K, V> link) {
    return new SimpleEntry<>(link.key, link.value) {
      @Override
      public V setValue(V value) {
        link.value = value;
        return super.setValue(value);
      }
    };
  }

  Iterator<K> keys() {
    return new Iterator<>() {
      private @Nullable Link<K, V> next = first;
      private @Nullable K given;

      @Override
      public boolean hasNext() {
        return next != null;
      }

      @Override
      public K next() {
        Link<K, V> link = Objects.requireNonNull(next);
        next = link.later;
        given = link.key;
        return link.key;
      }

      @Override
      public void remove() {
        LeanMap.this.remove(given);
      }
    };
  }

  /** The inherited method would bring entry sets into every program. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Map<?, ?> map && map.size() == size)) {
      return false;
    }
    Link<K, V> link = first;
    while (link != null
        && map.containsKey(link.key)
        && Objects.equals(link.value, map.get(link.key))) {
      link = link.later;
    }
    return link == null;
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }
}
