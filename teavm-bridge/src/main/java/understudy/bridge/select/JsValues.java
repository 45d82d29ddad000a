package understudy.bridge.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;

/** Tells the kinds of JavaScript object apart, in whichever frame they were made. */
final class JsValues {
  private JsValues() {}

  /** Such as {@code Object}, {@code Date}, {@code Map} or {@code NodeList}. */
  @JSBody(params = "value", script = "return Object.prototype.toString.call(value).slice(8, -1);")
  static native String tagOf(@Nullable JSObject value);

  /** Whether it is an object whose properties are data. */
  static boolean isRecord(@Nullable JSObject value) {
    return Js.typeOf(value).equals("object")
        && !Js.isAbsent(value)
        && !isIterable(value)
        && !DomNode.isNode(value)
        && !tagOf(value).equals("Date");
  }

  @JSBody(params = "value", script = "return typeof value[Symbol.iterator] === 'function';")
  static native boolean isIterable(@Nullable JSObject value);

  @JSBody(params = "value", script = "return value != null && typeof value.then === 'function';")
  static native boolean isPromise(@Nullable JSObject value);

  @JSBody(params = "iterable", script = "return Array.from(iterable);")
  static native JsArray toArray(JSObject iterable);

  /** A class's getters count, but not what every object inherits. */
  @JSBody(
      params = {"object", "key"},
      script = "return object != null && (key in {} ? Object.hasOwn(object, key) : key in object);")
  static native boolean has(@Nullable JSObject object, String key);

  static List<String> keys(@Nullable JSObject object) {
    JsArray keys = Js.keys(object);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < keys.getLength(); i++) {
      names.add(keys.text(i));
    }
    return names;
  }

  /** Assigns, but never to the prototype. */
  @JSBody(
      params = {"object", "key", "value"},
      script =
          "if (key !== '__proto__') object[key] = value;"
              + " else Object.defineProperty(object, key, {value: value, enumerable: true, writable: true, configurable: true});")
  static native void put(JSObject object, String key, @Nullable JSObject value);

  @JSBody(
      params = {"method", "owner"},
      script = "return Object.assign(method.bind(owner), method);")
  static native JSObject bind(JSObject method, @Nullable JSObject owner);
}
