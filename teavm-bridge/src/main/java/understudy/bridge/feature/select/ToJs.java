package understudy.bridge.feature.select;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsDates;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsMap;
import understudy.bridge.js.JsValue;
import understudy.bridge.values.JsValues;
import understudy.expr.Context;
import understudy.host.ClockHost;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.Integers;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.MapItem;

/** Makes JavaScript values of XPath's. */
final class ToJs {
  @JSFunctor
  private interface Callable extends JSObject {
    @Nullable JSObject call(JsArray arguments);
  }

  /** The function items behind the functions that were made here. */
  private static final JsMap ORIGINS = JsMap.weak();

  private final SelectCall call;
  private boolean expectsNodesBack;

  ToJs(SelectCall call) {
    this.call = call;
  }

  /** Null for nothing, the item for one, and an array for more. */
  @Nullable JSObject of(Sequence value) {
    if (value instanceof ObjectList list && list.isProperty) {
      return list.array;
    }
    return value.isEmpty() ? null : value.size() == 1 ? item(value.get(0)) : all(value);
  }

  JsArray all(Sequence items) {
    JsArray array = JsArray.create();
    for (int i = 0, size = items.size(); i < size; i++) {
      array.push(item(items.get(i)));
    }
    return array;
  }

  @Nullable JSObject argument(Sequence value, boolean asArray) {
    expectsNodesBack = true;
    try {
      return asArray ? all(value) : of(value);
    } finally {
      expectsNodesBack = false;
    }
  }

  private @Nullable JSObject item(Item item) {
    if (item instanceof ObjectNode node) {
      return node.value;
    }
    if (item instanceof Node node) {
      return expectsNodesBack ? call.nodes.handOut(node) : call.nodes.toDom(node);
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

  private JSObject atomic(Atomic value) {
    if (value instanceof Numeric number) {
      double approximate = number.doubleValue();
      boolean isTooLarge =
          Math.abs(approximate) > FromJs.LARGEST_SAFE_INTEGER && Integers.isInteger(number);
      return isTooLarge ? bigInt(number.stringValue()) : Js.of(approximate);
    }
    if (value instanceof BooleanValue) {
      return Js.of(value.isTrue());
    }
    if (value instanceof DateTimeValue moment
        && (moment.type() == AtomicType.DATE || moment.type().isSubtypeOf(AtomicType.DATE_TIME))) {
      return JsDates.of(moment, ClockHost.HOST.timezoneAt(moment.epochSecond(0) * 1000));
    }
    return Js.of(value.stringValue());
  }

  private JSObject function(FunctionItem function) {
    UnaryOperator<Supplier<JsValue>> within = call.resumer();
    Callable callable = given -> JsErrors.guard(within.apply(() -> invoke(function, given))).js();
    JSObject result = spreading(callable, function.arity());
    ORIGINS.put(result, function);
    return result;
  }

  /** Extra arguments are dropped, as JavaScript's own functions drop them. */
  private JsValue invoke(FunctionItem function, JsArray given) {
    function.requireArity(Math.min(given.getLength(), function.arity()));
    Sequence[] arguments = new Sequence[function.arity()];
    for (int i = 0; i < arguments.length; i++) {
      String role = "argument " + (i + 1) + " of " + function.describe();
      arguments[i] = call.fromJs.as(function.type().parameter(i), given.get(i), () -> role);
    }
    return new JsValue(of(function.call(Context.of(call, 0, null), arguments)));
  }

  /** The function item for a JavaScript function. */
  FunctionItem originOf(JSObject function) {
    FunctionItem origin = ORIGINS.find(function);
    return origin != null ? origin : AddedFunction.of(function, "").asItem(call);
  }

  @JSBody(
      params = {"target", "arity"},
      script =
          "return Object.defineProperty(function() { return target(arguments); }, 'length', {value: arity});")
  private static native JSObject spreading(Callable target, int arity);

  @JSBody(params = "digits", script = "return BigInt(digits);")
  private static native JSObject bigInt(String digits);
}
