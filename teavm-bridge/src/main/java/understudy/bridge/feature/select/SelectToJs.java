package understudy.bridge.feature.select;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsDates;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsMap;
import understudy.bridge.js.JsValue;
import understudy.bridge.values.ToJs;
import understudy.expr.Context;
import understudy.host.ClockHost;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.types.FunctionItem;

/** The rules of {@code select}: dates, large integers and functions keep their meaning. */
final class SelectToJs extends ToJs {
  @JSFunctor
  private interface Callable extends JSObject {
    @Nullable JSObject call(JsArray arguments);
  }

  /** The function items behind the functions that were made here. */
  private static final JsMap ORIGINS = JsMap.weak();

  private final SelectCall call;
  private boolean expectsNodesBack;

  SelectToJs(SelectCall call) {
    this.call = call;
  }

  @Override
  public @Nullable JSObject of(Sequence value) {
    return value instanceof ObjectList list && list.isProperty ? list.array : super.of(value);
  }

  @Nullable JSObject argument(Sequence value, boolean asArray) {
    expectsNodesBack = true;
    try {
      return asArray ? all(value) : of(value);
    } finally {
      expectsNodesBack = false;
    }
  }

  @Override
  protected @Nullable JSObject node(Node node) {
    if (node instanceof ObjectNode object) {
      return object.value;
    }
    return expectsNodesBack ? call.nodes.handOut(node) : call.nodes.toDom(node);
  }

  @Override
  protected JSObject atomic(Atomic value) {
    if (value instanceof DateTimeValue moment
        && (moment.type() == AtomicType.DATE || moment.type().isSubtypeOf(AtomicType.DATE_TIME))) {
      return JsDates.of(moment, ClockHost.HOST.timezoneAt(moment.epochSecond(0) * 1000));
    }
    return exactly(value);
  }

  @Override
  protected JSObject function(FunctionItem function) {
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
}
