package understudy.bridge.host;

import org.jspecify.annotations.Nullable;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsMap;
import understudy.host.StringMap;

/** A map on the engine's own {@code Map}, which hashes strings natively. */
final class NativeStringMap<V> implements StringMap<V> {
  private final JsMap entries = JsMap.create();

  @Override
  public @Nullable V get(String key) {
    return entries.find(Js.of(key));
  }

  @Override
  public void put(String key, V value) {
    entries.put(Js.of(key), value);
  }
}
