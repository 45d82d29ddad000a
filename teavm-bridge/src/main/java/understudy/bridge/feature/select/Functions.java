package understudy.bridge.feature.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.values.JsValues;
import understudy.host.StringMap;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** Added functions by name. One name may have a function for each arity. */
final class Functions {
  private final StringMap<List<AddedFunction>> byName = StringMap.create();
  final List<QName> names = new ArrayList<>();

  /**
   * Takes {@code {name: function}}, in which an entry may be {@code {namespace: {name: function}}}.
   */
  void addAll(@Nullable JSObject table) {
    for (String key : JsValues.keys(table)) {
      JSObject value = Js.get(table, key);
      if (JsValues.isRecord(value) && Js.get(value, "functionBody") == null) {
        for (String local : JsValues.keys(value)) {
          add(key, local, Js.get(value, local));
        }
      } else {
        QName name = new SelectPlan.Prefixes().expandOrFail(key, "", "XPST0081");
        add(name.uri(), name.local(), value);
      }
    }
  }

  void add(String uri, String local, @Nullable JSObject source) {
    if (!XmlChars.isNcName(local)) {
      throw new XdmError("XPST0003", XdmError.quote(local) + " cannot be the name of a function");
    }
    AddedFunction function = AddedFunction.of(source, local);
    QName name = new QName("", uri, local);
    List<AddedFunction> overloads = byName.get(keyOf(name));
    if (overloads == null) {
      overloads = new ArrayList<>();
      byName.put(keyOf(name), overloads);
      names.add(name);
    }
    overloads.removeIf(earlier -> earlier.signature().equals(function.signature()));
    overloads.add(0, function);
  }

  @Nullable AddedFunction find(QName name, int arity) {
    List<AddedFunction> overloads = names.isEmpty() ? null : byName.get(keyOf(name));
    for (int i = 0; overloads != null && i < overloads.size(); i++) {
      if (overloads.get(i).accepts(arity)) {
        return overloads.get(i);
      }
    }
    return null;
  }

  /** A call without a prefix is in the standard namespace, so that is the same as none. */
  private static String keyOf(QName name) {
    return name.uri().isEmpty() || name.uri().equals(Uris.FN)
        ? name.local()
        : name.local() + " " + name.uri();
  }
}
