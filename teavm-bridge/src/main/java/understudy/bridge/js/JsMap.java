package understudy.bridge.js;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A native {@code Map} or {@code WeakMap} whose values are Java objects. */
public abstract class JsMap implements JSObject {
  @JSBody(script = "return new Map();")
  public static native JsMap create();

  @JSBody(script = "return new WeakMap();")
  public static native JsMap weak();

  /** The caller knows what it stored. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public final <V> @Nullable V find(JSObject key) {
    return (V) lookUp(key);
  }

  public final void put(JSObject key, Object value) {
    store(key, value);
  }

  public abstract void delete(JSObject key);

  @JSBody(
      params = {"key", "value"},
      script = "this.set(key, value);")
  private native void store(JSObject key, Object value);

  @JSBody(
      params = "key",
      script = "var value = this.get(key); return value === undefined ? null : value;")
  private native @Nullable Object lookUp(JSObject key);
}
