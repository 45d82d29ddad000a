package understudy.bridge.compiler.probe;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsMap;
import understudy.host.NumberHost;
import understudy.host.TextHost;

/** Values, functions and exceptions that cross between Java and JavaScript. */
final class Boundary {
  private Boundary() {}

  static void observe(Notes notes) {
    JSObject object = Js.newObject();
    List<Object> wrapped = new ArrayList<>(List.of(object, Js.of(1.5), "text"));
    notes.add(
        "wrappers",
        wrapped.indexOf(object),
        wrapped.indexOf(Js.of(1.5)),
        wrapped.indexOf(Js.newObject()),
        Js.same((JSObject) wrapped.get(0), object));
    JsMap map = JsMap.create();
    for (Object value : List.of("text", notes, object)) {
      map.put(object, value);
      notes.add("kept", value.equals(map.find(object)));
    }

    Js.Callback callback = value -> notes.add("called with", Js.text(value));
    notes.add("one function", callIfSame(callback, callback));
    Js.Callback failing =
        value -> {
          throw new IllegalStateException("from Java");
        };
    notes.add("message", messageOf(failing));
    try {
      Js.raise(object);
    } catch (RuntimeException thrown) {
      notes.add("thrown", Js.same(JsErrors.thrownBy(thrown), object));
    }
    notes.add("services", TextHost.HOST.upperCase("abc"), NumberHost.HOST.parse("1.5") > 1);
  }

  @JSBody(
      params = {"a", "b"},
      script = "return a === b && !a(7);")
  private static native boolean callIfSame(Js.Callback a, Js.Callback b);

  @JSBody(
      params = "action",
      script = "try { action(); } catch (e) { return (e instanceof Error) + e.message; }")
  private static native String messageOf(Js.Callback action);
}
