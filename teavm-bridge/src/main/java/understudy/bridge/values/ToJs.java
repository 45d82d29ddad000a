package understudy.bridge.values;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xdm.Atomic;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Integers;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.MapItem;

/** Makes JavaScript values of XPath's. An API overrides the methods in which its rules differ. */
public abstract class ToJs {
  public final JsArray all(Sequence items) {
    JsArray array = JsArray.create();
    for (int i = 0, size = items.size(); i < size; i++) {
      array.push(item(items.get(i)));
    }
    return array;
  }

  /** Null for nothing, the item for one, and an array for more. */
  public @Nullable JSObject of(Sequence value) {
    return value.isEmpty() ? null : value.size() == 1 ? item(value.get(0)) : all(value);
  }

  /** In XPath 1.0's terms: a string, a number, a boolean, or else an array of nodes. */
  public final @Nullable JSObject ofXPath1(Sequence value) {
    return value instanceof Atomic atomic ? atomic(atomic) : all(value);
  }

  public final @Nullable JSObject item(Item item) {
    if (item instanceof Node node) {
      return node(node);
    }
    if (item instanceof Atomic atomic) {
      return atomic(atomic);
    }
    if (item instanceof MapItem map) {
      JSObject object = Js.newObject();
      for (MapItem.Entry entry : map.entries()) {
        JsValues.put(object, entry.key().stringValue(), of(entry.value()));
      }
      return object;
    }
    if (item instanceof ArrayItem members) {
      JsArray array = JsArray.create();
      for (Sequence member : members.members()) {
        array.push(of(member));
      }
      return array;
    }
    return function((FunctionItem) item);
  }

  protected abstract @Nullable JSObject node(Node node);

  /** What is neither a number nor a boolean gives its text. */
  protected JSObject atomic(Atomic value) {
    return plainly(value);
  }

  private static JSObject plainly(Atomic value) {
    if (value instanceof Numeric number) {
      return Js.of(number.doubleValue());
    }
    return value instanceof BooleanValue ? Js.of(value.isTrue()) : Js.of(value.stringValue());
  }

  /** For {@link #atomic}, where an integer that no number can hold is to be a {@code bigint}. */
  protected static JSObject exactly(Atomic value) {
    boolean isTooLarge =
        value instanceof Numeric number
            && !JsValues.isSafe(number.doubleValue())
            && Integers.isInteger(number);
    return isTooLarge ? bigInt(value.stringValue()) : plainly(value);
  }

  /** For {@link #atomic}, where a name is to keep its namespace. */
  protected static JSObject expanded(QNameValue value) {
    return Js.of("Q{" + value.name().uri() + "}" + value.name().local());
  }

  @JSBody(params = "digits", script = "return BigInt(digits);")
  private static native JSObject bigInt(String digits);

  protected JSObject function(FunctionItem function) {
    throw new XdmError("FOTY0013", function.describe() + " cannot be passed to JavaScript");
  }
}
