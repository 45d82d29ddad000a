package understudy.bridge.js;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The operations on JavaScript values that Java's types cannot express. */
public final class Js {
  private Js() {}

  /** A function that JavaScript can call, with one argument. */
  @JSFunctor
  public interface Callback extends JSObject {
    void call(JSObject value);
  }

  @JSBody(params = "value", script = "return typeof value;")
  public static native String typeOf(@Nullable JSObject value);

  /** Whether it is null or undefined. */
  @JSBody(params = "value", script = "return value == null;")
  public static native boolean isAbsent(@Nullable JSObject value);

  @JSBody(params = "value", script = "return !!value;")
  public static native boolean isTruthy(@Nullable JSObject value);

  @JSBody(
      params = {"a", "b"},
      script = "return a === b;")
  public static native boolean same(@Nullable JSObject a, @Nullable JSObject b);

  @JSBody(params = "text", script = "return text;")
  public static native JSObject of(String text);

  @JSBody(params = "number", script = "return number;")
  public static native JSObject of(double number);

  @JSBody(params = "flag", script = "return !!flag;")
  public static native JSObject of(boolean flag);

  @JSBody(params = "value", script = "return String(value);")
  public static native String text(@Nullable JSObject value);

  @JSBody(params = "value", script = "return Number(value);")
  public static native double number(@Nullable JSObject value);

  @JSBody(script = "return globalThis;")
  public static native JSObject global();

  @JSBody(script = "return {};")
  public static native JSObject newObject();

  /** Null for a property that is missing, or of an object that is. */
  @JSBody(
      params = {"object", "key"},
      script =
          "var value = object == null ? null : object[key]; return value === undefined ? null : value;")
  public static native @Nullable JSObject get(@Nullable JSObject object, String key);

  public static @Nullable String getText(@Nullable JSObject object, String key) {
    JSObject value = get(object, key);
    return value == null ? null : text(value);
  }

  @JSBody(
      params = {"object", "key", "value"},
      script = "object[key] = value;")
  public static native void set(JSObject object, String key, @Nullable JSObject value);

  public static void set(JSObject object, String key, String value) {
    set(object, key, of(value));
  }

  @JSBody(params = "object", script = "return Object.keys(object || {});")
  public static native JsArray keys(@Nullable JSObject object);

  @JSBody(
      params = {"target", "args"},
      script = "return target.apply(undefined, args);")
  public static native @Nullable JSObject apply(JSObject target, JsArray args);

  @JSBody(
      params = {"target", "value"},
      script = "target(value);")
  public static native void call(JSObject target, @Nullable JSObject value);

  /** Calls back at once for a plain value, and later for a promise. */
  @JSBody(
      params = {"value", "done", "failed"},
      script =
          "if (value && typeof value.then === 'function') value.then(done, failed); else done(value);")
  public static native void settle(@Nullable JSObject value, Callback done, Callback failed);

  @JSBody(
      params = {"milliseconds", "action"},
      script = "setTimeout(action, milliseconds);")
  public static native void after(int milliseconds, Callback action);

  @JSBody(
      params = {"level", "message"},
      script = "console[level](message);")
  public static native void log(String level, String message);

  @JSBody(params = "error", script = "throw error;")
  public static native void raise(JSObject error);
}
