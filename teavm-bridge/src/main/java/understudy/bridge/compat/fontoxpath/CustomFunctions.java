package understudy.bridge.compat.fontoxpath;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.js.CallbackErrors;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsValue;
import understudy.expr.Args;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.xdm.QName;
import understudy.xdm.types.SequenceType;
import understudy.xpath.v3.Calls;

/** The functions of {@code registerCustomXPathFunction}, which every expression can call. */
final class CustomFunctions {
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<String, String> prefixes = new HashMap<>();

  /** The namespace of a prefix that functions were registered under. */
  @Nullable String namespaceOf(String prefix) {
    return prefixes.get(prefix);
  }

  /** Binds a prefix for all expressions, to a namespace of its own unless it is a standard one. */
  String claim(String prefix) {
    String standard = FontoPlan.builtInNamespace(prefix);
    String uri = standard != null ? standard : "generated_namespace_uri_" + prefix;
    prefixes.put(prefix, uri);
    return uri;
  }

  @Nullable Definition find(QName name, int arity) {
    return definitions.get(key(name, arity));
  }

  void register(QName name, JsArray parameterTypes, String resultType, JSObject callback) {
    StringBuilder signature = new StringBuilder(name.local()).append('(');
    SequenceType[] types = new SequenceType[parameterTypes.getLength()];
    for (int i = 0; i < types.length; i++) {
      types[i] = Calls.type(parameterTypes.text(i));
      signature.append(i == 0 ? "$arg" : ", $arg").append(i + 1).append(" as ").append(types[i]);
    }
    SequenceType result = Calls.type(resultType);
    definitions.put(
        key(name, types.length),
        Definition.of(
            signature + ") as " + result,
            Depends.OTHER,
            args -> {
              FontoCall call = (FontoCall) args.environment();
              return call.fromJs.typed(
                  invoke(name, callback, arguments(call, args, types)), result);
            }));
  }

  private static JsArray arguments(FontoCall call, Args args, SequenceType[] types) {
    JsArray values = JsArray.create();
    values.push(call.dynamicContext());
    for (int i = 0; i < types.length; i++) {
      values.push(types[i].max() > 1 ? call.toJs.all(args.get(i)) : call.toJs.of(args.get(i)));
    }
    return values;
  }

  private static @Nullable JSObject invoke(QName name, JSObject callback, JsArray arguments) {
    try {
      return Notation.standardAtFirst(() -> new JsValue(Js.apply(callback, arguments))).js();
    } catch (RuntimeException thrown) {
      throw CallbackErrors.of("Custom XPath function " + name + " raised", thrown);
    }
  }

  private static String key(QName name, int arity) {
    return name.uri() + "}" + name.local() + "#" + arity;
  }
}
