package understudy.bridge.feature.select;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.api.PlanCache;
import understudy.bridge.js.CallbackErrors;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.bridge.js.JsValue;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.functions.text.StandIns;
import understudy.xdm.Item;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.SequenceType;
import understudy.xpath.v3.XPath3;

/**
 * A function from JavaScript: a real one, or an object with an XPath or XQuery {@code
 * functionBody}.
 */
final class AddedFunction {
  private static final JsMap KNOWN = JsMap.weak();

  private final JSObject source;
  private final String signature;
  private final XPath3.@Nullable Header header;
  private final @Nullable String body;
  private final Map<String, PlanCache<SelectCall, SelectPlan>> plansByNamespace = new HashMap<>();

  private AddedFunction(JSObject source, String signature) {
    this.source = source;
    this.signature = signature;
    this.header = signature.isEmpty() ? null : XPath3.header(signature, new SelectPlan.Prefixes());
    this.body = Js.getText(source, "functionBody");
  }

  /** {@code name} is for the message, if the value is no function. */
  static AddedFunction of(@Nullable JSObject source, String name) {
    String signature = Objects.requireNonNullElse(Js.getText(source, "signature"), "");
    boolean hasBody = !signature.isEmpty() && Js.get(source, "functionBody") != null;
    if (source == null || !(hasBody || Js.typeOf(source).equals("function"))) {
      throw new XdmError(
          "XPTY0004", name + " must be a function, or have a signature and a functionBody");
    }
    AddedFunction known = KNOWN.find(source);
    if (known == null || !known.signature.equals(signature)) {
      known = new AddedFunction(source, signature);
      KNOWN.put(source, known);
    }
    return known;
  }

  /** Two functions with the same signature are called in the same way. */
  String signature() {
    return signature;
  }

  /** A negative arity stands for any. */
  boolean accepts(int arity) {
    return header == null || arity < 0 || header.type().arity() == arity;
  }

  private FunctionType type(int arity) {
    if (header != null) {
      return header.type();
    }
    SequenceType[] parameters = new SequenceType[arity];
    Arrays.fill(parameters, SequenceType.ANY);
    return new FunctionType(SequenceType.ANY, parameters);
  }

  /** The definition for calls by this name. Each evaluation looks the function up anew. */
  Definition definition(QName name, int arity) {
    StringBuilder declaration = new StringBuilder(name.local()).append('(');
    FunctionType type = type(Math.max(arity, 0));
    for (int i = 0; i < type.arity(); i++) {
      declaration
          .append(i == 0 ? "$" : ", $")
          .append(parameterName(i))
          .append(" as ")
          .append(type.parameter(i));
    }
    return Definition.of(
        declaration + ") as " + type.result(),
        Depends.OTHER | Depends.ITEM,
        args -> {
          StandIns.stopIfUsed(args.environment());
          SelectCall call = SelectCall.of(args.environment());
          Sequence[] values = new Sequence[args.count()];
          for (int i = 0; i < values.length; i++) {
            values[i] = args.get(i);
          }
          AddedFunction current = Objects.requireNonNullElse(call.function(name, arity), this);
          return current.invoke(
              name.lexical() + "()", name.uri(), values, args.context().itemOrNull(), call);
        });
  }

  private String parameterName(int index) {
    return header == null ? "arg" + (index + 1) : header.parameters().get(index).local();
  }

  FunctionItem asItem(SelectCall call) {
    return FunctionItem.of(
        type((int) Js.number(Js.get(source, "length"))),
        values -> invoke("a JavaScript function", "", values, null, call));
  }

  private Sequence invoke(
      String name, String namespace, Sequence[] values, @Nullable Item focus, SelectCall call) {
    FunctionType type = type(values.length);
    for (int i = 0; i < values.length; i++) {
      // XSLT 1.0 converts nothing for us.
      String role = "the argument $" + parameterName(i) + " of " + name;
      values[i] =
          header == null
              ? values[i]
              : Coercion.convert(values[i], type.parameter(i), "XPTY0004", () -> role);
    }
    Supplier<String> result = () -> "the result of " + name;
    if (body != null) {
      return Coercion.convert(
          call.run(plans(namespace).planFor(body, call), focus, values),
          type.result(),
          "XPTY0004",
          result);
    }
    JsArray arguments = JsArray.create();
    for (int i = 0; i < values.length; i++) {
      SequenceType parameter = type.parameter(i);
      arguments.push(
          call.toJs.argument(values[i], parameter != SequenceType.ANY && parameter.max() > 1));
    }
    JsValue answer = call.answer(name, values, () -> apply(name, arguments));
    return call.fromJs.as(type.result(), answer.js(), result);
  }

  private PlanCache<SelectCall, SelectPlan> plans(String namespace) {
    return plansByNamespace.computeIfAbsent(
        namespace, unused -> new PlanCache<>(() -> newPlan(namespace)));
  }

  private SelectPlan newPlan(String namespace) {
    boolean isQuery = "text/xquery".equals(Js.getText(source, "type"));
    return new SelectPlan(
        new SelectPlan.Body(Objects.requireNonNull(header).parameters(), isQuery, namespace));
  }

  private JsValue apply(String name, JsArray arguments) {
    try {
      return new JsValue(Js.apply(source, arguments));
    } catch (RuntimeException thrown) {
      throw CallbackErrors.of(name + " failed", thrown);
    }
  }
}
