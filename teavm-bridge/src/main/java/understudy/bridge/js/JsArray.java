package understudy.bridge.js;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSIndexer;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A JavaScript array, or anything else with a length and indexes. */
public abstract class JsArray implements JSObject {
  @JSBody(script = "return [];")
  public static native JsArray create();

  @JSBody(params = "only", script = "return [only];")
  public static native JsArray of(@Nullable JSObject only);

  @JSBody(params = "value", script = "return Array.isArray(value);")
  public static native boolean isArray(@Nullable JSObject value);

  @JSProperty
  public abstract int getLength();

  @JSIndexer
  public abstract JSObject get(int index);

  @JSBody(params = "index", script = "return this[index];")
  public native String text(int index);

  public abstract JSObject pop();

  public abstract void push(@Nullable JSObject value);
}
