package understudy.bridge.compat.fontoxpath;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.compat.Forest;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.values.FromJs;
import understudy.bridge.values.JsValues;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.BooleanValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.Casts;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.ItemType;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;
import understudy.xpath.v3.Calls;

/** fontoxpath's rules for making XPath values of JavaScript's. */
final class FontoFromJs extends FromJs {
  /** The property in which the result of a typed value factory has its type. */
  private static final String TYPE_MARK = "xslt-understudy:type";

  private final Forest forest;

  FontoFromJs(Forest forest) {
    this.forest = forest;
  }

  /** A value that keeps its type when it is passed as a variable or as the context item. */
  static JSObject withType(String type, @Nullable JSObject value) {
    JSObject typed = Js.newObject();
    Js.set(typed, TYPE_MARK, type);
    Js.set(typed, "value", value);
    return typed;
  }

  @Override
  protected boolean isNode(JSObject value) {
    return Forest.isNode(value);
  }

  @Override
  protected Sequence node(JSObject node) {
    Notation.useJavaScripts();
    return forest.toNode(node);
  }

  @Override
  protected Numeric number(double value) {
    Notation.useJavaScripts();
    return super.number(value);
  }

  @Override
  protected int timezoneAt(double millis) {
    return 0;
  }

  /** Only a real array is a list. */
  @Override
  protected Sequence iterable(JSObject iterable) {
    return record(iterable);
  }

  @Override
  protected Sequence record(JSObject object) {
    String type = Js.getText(object, TYPE_MARK);
    return type == null ? super.record(object) : typed(Js.get(object, "value"), Calls.type(type));
  }

  @Override
  protected boolean hasEntry(JSObject record, String key) {
    return defines(record, key);
  }

  /** A sequence of several items has to be given as an array. */
  Sequence typed(@Nullable JSObject value, SequenceType type) {
    if (isTyped(value)) {
      return Coercion.convert(convert(value), type, "XPTY0004", () -> "the typed value");
    }
    if (type.max() == 0 || (type.max() == 1 && type.min() == 0 && Js.isAbsent(value))) {
      return Sequence.empty();
    }
    if (type.max() == 1) {
      return item(value, type.itemType());
    }
    if (value == null || !JsArray.isArray(value)) {
      throw refusal(value, type + ", which takes an array");
    }
    JsArray array = (JsArray) value;
    ItemBuffer items = new ItemBuffer();
    for (int i = 0; i < array.getLength(); i++) {
      items.addAll(
          Js.isAbsent(array.get(i)) ? Sequence.empty() : item(array.get(i), type.itemType()));
    }
    if (!type.allowsSize(items.size())) {
      throw refusal(value, type.toString());
    }
    return items;
  }

  private Sequence item(@Nullable JSObject value, ItemType type) {
    if (isTyped(value)) {
      return typed(value, SequenceType.one(type));
    }
    AtomicType target = type instanceof SimpleType simple ? simple.castTarget() : null;
    Sequence item =
        value == null || Js.isAbsent(value) || target == null
            ? convert(value)
            : atomic(value, target);
    if (item.size() != 1 || !type.matches(item.get(0))) {
      throw refusal(value, type.toString());
    }
    return item;
  }

  private static boolean isTyped(@Nullable JSObject value) {
    return Js.get(value, TYPE_MARK) != null;
  }

  private Atomic atomic(JSObject value, AtomicType target) {
    if (target == AtomicType.BOOLEAN) {
      return BooleanValue.of(Js.isTruthy(value));
    }
    if (target == AtomicType.DOUBLE || target == AtomicType.FLOAT) {
      Notation.useJavaScripts();
      return Casts.floating(Js.number(value), target);
    }
    if (target.isSubtypeOf(AtomicType.DECIMAL) && !Js.typeOf(value).equals("bigint")) {
      double number = Js.number(value);
      if (!Double.isFinite(number)) {
        throw refusal(value, target.toString());
      }
      return Casts.cast(JsValues.decimalOf(number), target);
    }
    return Casts.cast(
        JsValues.isDate(value) ? date(value) : StringValue.of(Js.text(value)), target);
  }

  /** Null is a value, the empty sequence; undefined is none. */
  @JSBody(
      params = {"object", "key"},
      script =
          "return object != null && object[key] !== undefined && object[key] !== Object.prototype[key];")
  static native boolean defines(@Nullable JSObject object, String key);
}
