package understudy.bridge.compat.fontoxpath;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.compat.Forest;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.values.JsValues;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.BooleanValue;
import understudy.xdm.DoubleValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Limits;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.ItemType;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;
import understudy.xpath.v3.Calls;

/** fontoxpath's rules for making XPath values of JavaScript's. */
final class FromJs {
  /** The property in which the result of a typed value factory has its type. */
  private static final String TYPE_MARK = "xslt-understudy:type";

  private final Forest forest;

  FromJs(Forest forest) {
    this.forest = forest;
  }

  /** A value that keeps its type when it is passed as a variable or as the context item. */
  static JSObject withType(String type, @Nullable JSObject value) {
    JSObject typed = Js.newObject();
    Js.set(typed, TYPE_MARK, type);
    Js.set(typed, "value", value);
    return typed;
  }

  Sequence any(@Nullable JSObject value) {
    return any(value, 0);
  }

  private Sequence any(@Nullable JSObject value, int depth) {
    if (value == null || Js.isAbsent(value)) {
      return Sequence.empty();
    }
    return switch (Js.typeOf(value)) {
      case "string" -> StringValue.of(Js.text(value));
      case "number" -> DoubleValue.of(Js.number(value));
      case "boolean" -> BooleanValue.of(Js.isTruthy(value));
      case "bigint" -> Casts.cast(StringValue.of(Js.text(value)), AtomicType.INTEGER);
      case "object" -> object(value, depth);
      default -> throw refusal(value, "an XPath value");
    };
  }

  private Sequence object(JSObject value, int depth) {
    if (Forest.isNode(value)) {
      return forest.toNode(value);
    }
    if (isDate(value)) {
      return dateTime(value);
    }
    if (depth > Limits.DEFAULT.maxExpressionDepth()) {
      throw new XdmError(XdmError.LIMIT_EXCEEDED, "an object contains itself, or nests too deeply");
    }
    if (JsArray.isArray(value)) {
      JsArray array = (JsArray) value;
      List<Sequence> members = new ArrayList<>();
      for (int i = 0; i < array.getLength(); i++) {
        members.add(any(array.get(i), depth + 1));
      }
      return ArrayItem.of(members);
    }
    String type = Js.getText(value, TYPE_MARK);
    if (type != null) {
      return typed(Js.get(value, "value"), Calls.type(type));
    }
    MapItem map = MapItem.EMPTY;
    for (String key : JsValues.keys(value)) {
      map = defines(value, key) ? map.put(key, any(Js.get(value, key), depth + 1)) : map;
    }
    return map;
  }

  /** A sequence of several items has to be given as an array. */
  Sequence typed(@Nullable JSObject value, SequenceType type) {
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
    AtomicType target = type instanceof SimpleType simple ? simple.castTarget() : null;
    Sequence item =
        value == null || Js.isAbsent(value) || target == null ? any(value) : atomic(value, target);
    if (item.size() != 1 || !type.matches(item.get(0))) {
      throw refusal(value, type.toString());
    }
    return item;
  }

  private static Atomic atomic(JSObject value, AtomicType target) {
    if (target == AtomicType.BOOLEAN) {
      return BooleanValue.of(Js.isTruthy(value));
    }
    if (target == AtomicType.DOUBLE || target == AtomicType.FLOAT) {
      return Casts.floating(Js.number(value), target);
    }
    if (target.isSubtypeOf(AtomicType.DECIMAL) && !Js.typeOf(value).equals("bigint")) {
      double number = Js.number(value);
      if (!Double.isFinite(number)) {
        throw refusal(value, target.toString());
      }
      return Casts.cast(JsValues.decimalOf(number), target);
    }
    return Casts.cast(isDate(value) ? dateTime(value) : StringValue.of(Js.text(value)), target);
  }

  private static Atomic dateTime(JSObject date) {
    double millis = Js.number(date);
    if (Double.isNaN(millis)) {
      throw refusal(date, "xs:dateTime");
    }
    return DateTimeValue.ofEpochMillis(millis, 0);
  }

  private static XdmError refusal(@Nullable JSObject value, String wanted) {
    String found = "the JavaScript " + Js.typeOf(value) + " " + XdmError.quote(Js.text(value));
    return new XdmError("XPTY0004", found + " cannot be converted to " + wanted);
  }

  /** Null is a value, the empty sequence; undefined is none. */
  @JSBody(
      params = {"object", "key"},
      script =
          "return object != null && object[key] !== undefined && object[key] !== Object.prototype[key];")
  static native boolean defines(@Nullable JSObject object, String key);

  private static boolean isDate(JSObject value) {
    return JsValues.tagOf(value).equals("Date");
  }
}
