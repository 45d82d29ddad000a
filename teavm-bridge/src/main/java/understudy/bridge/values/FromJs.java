package understudy.bridge.values;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.host.ClockHost;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.BooleanValue;
import understudy.xdm.DoubleValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.Integers;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.MapItem;
import understudy.xpath.v3.Calls;

/** Makes XPath values of JavaScript's. An API overrides the methods in which its rules differ. */
public abstract class FromJs {
  private static final int DEEPEST = 500;

  private int depth;

  /** Null and undefined are the empty sequence. */
  public final Sequence convert(@Nullable JSObject value) {
    if (value == null || Js.isAbsent(value)) {
      return Sequence.empty();
    }
    return switch (Js.typeOf(value)) {
      case "string" -> StringValue.of(Js.text(value));
      case "number" -> number(Js.number(value));
      case "boolean" -> BooleanValue.of(Js.isTruthy(value));
      case "bigint" -> bigInt(value);
      case "object" -> isNode(value) ? node(value) : object(value);
      default -> other(value);
    };
  }

  private Sequence object(JSObject value) {
    if (JsValues.isDate(value)) {
      return date(value);
    }
    if (depth == DEEPEST) {
      throw new XdmError(XdmError.LIMIT_EXCEEDED, "an object contains itself, or nests too deeply");
    }
    depth++;
    try {
      if (JsArray.isArray(value)) {
        return array((JsArray) value);
      }
      return JsValues.isIterable(value) ? iterable(value) : record(value);
    } finally {
      depth--;
    }
  }

  protected boolean isNode(JSObject value) {
    return DomNode.isNode(value);
  }

  protected abstract Sequence node(JSObject node);

  protected Numeric number(double value) {
    return DoubleValue.of(value);
  }

  protected Atomic bigInt(JSObject value) {
    return Casts.cast(StringValue.of(Js.text(value)), AtomicType.INTEGER);
  }

  protected Atomic date(JSObject date) {
    double millis = Js.number(date);
    if (Double.isNaN(millis)) {
      throw invalidDate(date);
    }
    return DateTimeValue.ofEpochMillis(millis, timezoneAt(millis));
  }

  protected XdmError invalidDate(JSObject date) {
    return refusal(date, "xs:dateTime");
  }

  protected int timezoneAt(double millis) {
    return ClockHost.HOST.timezoneAt(millis);
  }

  protected Sequence array(JsArray array) {
    List<Sequence> members = new ArrayList<>();
    for (int i = 0; i < array.getLength(); i++) {
      members.add(convert(array.get(i)));
    }
    return ArrayItem.of(members);
  }

  /** A {@code Map} is a map. Any other, such as a {@code NodeList}, is a sequence. */
  protected Sequence iterable(JSObject iterable) {
    JsArray members = JsValues.toArray(iterable);
    return JsValues.isMap(iterable) ? map(members) : concatenation(members);
  }

  protected Sequence record(JSObject object) {
    MapItem map = MapItem.EMPTY;
    for (String key : JsValues.keys(object)) {
      map = hasEntry(object, key) ? map.put(key, convert(Js.get(object, key))) : map;
    }
    return map;
  }

  protected boolean hasEntry(JSObject record, String key) {
    return true;
  }

  /** A function or a symbol. */
  protected Sequence other(JSObject value) {
    throw refusal(value, "an XPath value");
  }

  protected final Sequence concatenation(JsArray members) {
    ItemBuffer items = new ItemBuffer();
    for (int i = 0; i < members.getLength(); i++) {
      items.addAll(convert(members.get(i)));
    }
    return items;
  }

  private MapItem map(JsArray entries) {
    MapItem map = MapItem.EMPTY;
    for (int i = 0; i < entries.getLength(); i++) {
      JsArray entry = (JsArray) entries.get(i);
      Sequence key =
          Coercion.convert(
              convert(entry.get(0)),
              Calls.type("xs:anyAtomicType"),
              "XPTY0004",
              () -> "the key of a Map");
      map = map.put((Atomic) key.get(0), convert(entry.get(1)));
    }
    return map;
  }

  /** For {@link #number}, where a whole number is to be able to stand in {@code 1 to $n}. */
  protected static Numeric integerIfWhole(double value) {
    boolean isWhole = value == Math.floor(value) && JsValues.isSafe(value);
    return isWhole && (value != 0 || 1 / value > 0)
        ? Integers.truncate(value)
        : DoubleValue.of(value);
  }

  protected static XdmError refusal(@Nullable JSObject value, String wanted) {
    String found = "the JavaScript " + Js.typeOf(value) + " " + XdmError.quote(Js.text(value));
    return new XdmError("XPTY0004", found + " cannot be converted to " + wanted);
  }
}
