package understudy.xpath.v3;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Definition;
import understudy.expr.StaticContext;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;

/** The errors for names that nothing declares. */
public final class Unknown {
  private Unknown() {}

  public static XdmError variable(QName name, List<QName> locals, StaticContext context) {
    List<QName> known = new ArrayList<>(locals);
    if (context instanceof KnownNames declared) {
      known.addAll(declared.variableNames());
    }
    List<String> candidates = new ArrayList<>();
    for (QName candidate : known) {
      candidates.add("$" + candidate);
    }
    String written = "$" + name;
    return new XdmError(
        "XPST0008",
        "the variable " + written + " is not declared" + Spelling.suggestion(written, candidates));
  }

  public static XdmError function(QName name, int arity, StaticContext context) {
    String written = written(name);
    if (context.function(name, -1) != null) {
      return new XdmError(
          "XPST0017",
          written + " does not take " + arity + (arity == 1 ? " argument" : " arguments"));
    }
    List<String> candidates = new ArrayList<>();
    if (context instanceof KnownNames declared) {
      for (QName candidate : declared.functionNames()) {
        candidates.add(written(candidate));
      }
    }
    for (Definition definition : XPath3.library().definitions()) {
      String standard = definition.signature().name() + "()";
      boolean omitsPrefix = name.prefix().isEmpty() && standard.startsWith("fn:");
      candidates.add(omitsPrefix ? standard.substring("fn:".length()) : standard);
    }
    return new XdmError(
        "XPST0017", "there is no function " + written + Spelling.suggestion(written, candidates));
  }

  private static String written(QName name) {
    return (name.uri().equals(Uris.FN) ? name.lexical() : name.toString()) + "()";
  }
}
