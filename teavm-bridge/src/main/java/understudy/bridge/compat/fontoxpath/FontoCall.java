package understudy.bridge.compat.fontoxpath;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.api.ExpressionCall;
import understudy.bridge.compat.Forest;
import understudy.bridge.js.Js;
import understudy.bridge.values.JsValues;
import understudy.expr.HostVariable;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.Limits;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.Integers;

/** One evaluation for the API of fontoxpath. */
final class FontoCall extends ExpressionCall implements HostVariable.Source {
  private final Map<QName, Sequence> converted = new HashMap<>();

  /** The caller's arguments, as {@code fonto/request.ts} normalizes them. */
  abstract static class Request implements JSObject {
    /** The empty prefix asks for the default namespace of elements. */
    abstract @Nullable String namespaceOf(String prefix);

    /** The name that the options give to a function, as {@code Q{uri}local}. */
    abstract @Nullable String functionName(String prefix, String local, int arity);

    abstract void log(String message);

    /** The location of an imported module, or null if locations are not followed. */
    abstract @Nullable String locate(String importer, String reference);

    abstract String textAt(String location);
  }

  final Request request;
  final Forest forest;
  final FontoFromJs fromJs;
  final FontoToJs toJs;

  FontoCall(Request request, Limits limits) {
    super(limits, message -> request.log(message));
    this.request = request;
    this.forest = new Forest(request);
    this.fromJs = new FontoFromJs(forest);
    this.toJs = new FontoToJs(forest);
  }

  @Nullable Item contextItem() {
    return fromJs.convert(Js.get(request, "contextItem")).first();
  }

  boolean hasVariable(QName name) {
    return FontoFromJs.defines(Js.get(request, "variables"), keyOf(name));
  }

  @Override
  public Sequence variable(QName name) {
    return converted.computeIfAbsent(
        name, unused -> fromJs.convert(Js.get(Js.get(request, "variables"), keyOf(name))));
  }

  /**
   * The variables that a query declares. Others may be anything, so they are left alone. A whole
   * number is an integer here, so that it suits a declaration of any numeric type.
   */
  Map<QName, Sequence> externals(Predicate<QName> isDeclared) {
    Map<QName, Sequence> externals = new HashMap<>();
    JSObject variables = Js.get(request, "variables");
    for (String key : JsValues.keys(variables)) {
      QName name = FontoPlan.STANDARD.expand(key, "");
      boolean isFunction = Js.typeOf(Js.get(variables, key)).equals("function");
      if (name != null && isDeclared.test(name) && !isFunction && hasVariable(name)) {
        Sequence value = variable(name);
        externals.put(
            name,
            value instanceof DoubleValue number && number.doubleValue() % 1 == 0
                ? Integers.truncate(number.doubleValue())
                : value);
      }
    }
    return externals;
  }

  /** A property of the request that is text, or the empty string. */
  String setting(String name) {
    String text = Js.getText(request, name);
    return text == null ? "" : text;
  }

  private static String keyOf(QName name) {
    return name.withPrefix("").toString();
  }

  /** The first argument of a custom function. */
  @Nullable JSObject dynamicContext() {
    return Js.get(request, "dynamicContext");
  }
}
