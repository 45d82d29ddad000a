package understudy.api;

import java.util.HashMap;
import java.util.Map;
import understudy.expr.StaticContext;
import understudy.xdm.QName;
import understudy.xdm.Sequence;

/** Reads names as callers write them: as in XPath, or as {@code {uri}local}. */
final class CallersNames {
  private CallersNames() {}

  static Map<QName, Sequence> expand(
      Map<String, Sequence> values, StaticContext prefixes, String errorCode) {
    Map<QName, Sequence> expanded = new HashMap<>();
    values.forEach(
        (name, value) ->
            expanded.put(
                prefixes.expandOrFail(name.startsWith("{") ? "Q" + name : name, "", errorCode),
                value));
    return expanded;
  }
}
