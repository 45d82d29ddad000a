package understudy.bridge.values;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.expr.Conversions;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.DoubleValue;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.Casts;

/** Tells the kinds of JavaScript object apart, in whichever frame they were made. */
public final class JsValues {
  private JsValues() {}

  /** Such as {@code Object}, {@code Date}, {@code Map} or {@code NodeList}. */
  @JSBody(params = "value", script = "return Object.prototype.toString.call(value).slice(8, -1);")
  public static native String tagOf(@Nullable JSObject value);

  /** Whether it is an object whose properties are data. */
  public static boolean isRecord(@Nullable JSObject value) {
    return Js.typeOf(value).equals("object")
        && !Js.isAbsent(value)
        && !isIterable(value)
        && !DomNode.isNode(value)
        && !isDate(value);
  }

  /** Whether it is an array, or another object whose members are a sequence. */
  public static boolean isList(JSObject value) {
    return Js.typeOf(value).equals("object")
        && !Js.isAbsent(value)
        && !DomNode.isNode(value)
        && isIterable(value)
        && !isMap(value);
  }

  public static boolean isDate(@Nullable JSObject value) {
    return tagOf(value).equals("Date");
  }

  public static boolean isMap(@Nullable JSObject value) {
    return tagOf(value).equals("Map");
  }

  /** Whether every integer of up to this size is a JavaScript number. */
  public static boolean isSafe(double number) {
    return Math.abs(number) <= 9007199254740991d;
  }

  @JSBody(params = "value", script = "return typeof value[Symbol.iterator] === 'function';")
  public static native boolean isIterable(@Nullable JSObject value);

  @JSBody(params = "value", script = "return value != null && typeof value.then === 'function';")
  public static native boolean isPromise(@Nullable JSObject value);

  @JSBody(params = "iterable", script = "return Array.from(iterable);")
  public static native JsArray toArray(JSObject iterable);

  /** A class's getters count, but not what every object inherits. */
  @JSBody(
      params = {"object", "key"},
      script = "return object != null && (key in {} ? Object.hasOwn(object, key) : key in object);")
  public static native boolean has(@Nullable JSObject object, String key);

  public static List<String> keys(@Nullable JSObject object) {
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
  public static native void put(JSObject object, String key, @Nullable JSObject value);

  @JSBody(
      params = {"method", "owner"},
      script = "return Object.assign(method.bind(owner), method);")
  public static native JSObject bind(JSObject method, @Nullable JSObject owner);

  /** Goes through the shortest numeral, so that 0.1 does not bring its binary error along. */
  public static Atomic decimalOf(double number) {
    return Casts.cast(
        StringValue.of(Conversions.XPATH_1.numberToString(DoubleValue.of(number))),
        AtomicType.DECIMAL);
  }
}
