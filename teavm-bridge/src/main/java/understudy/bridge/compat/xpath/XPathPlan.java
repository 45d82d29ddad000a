package understudy.bridge.compat.xpath;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.api.Plan;
import understudy.expr.Context;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.expr.HostVariable;
import understudy.expr.Library;
import understudy.functions.core.CoreFunctions;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/**
 * An XPath 1.0 expression. As in the package, an unknown name is an error only once it is reached.
 */
final class XPathPlan extends Plan<XPathCall> {
  private static final Library CORE = CoreFunctions.xpath1();

  private @Nullable Expr expr;

  @Override
  protected void compile(String text) {
    expr = xpath1(text);
  }

  Sequence evaluate(XPathCall call) {
    Context context = call.focus(frame(call));
    return Objects.requireNonNull(expr).evaluate(context);
  }

  @Override
  public @Nullable String namespaceUri(String prefix) {
    return prefix.equals("xml") ? Uris.XML : ask(prefix, call -> call.options.namespaceOf(prefix));
  }

  @Override
  public Expr variable(QName name) {
    return new HostVariable(name);
  }

  @Override
  public @Nullable Definition function(QName written, int arity) {
    QName name = written.prefix().isEmpty() ? QName.of(written.local()) : written;
    if (!askWhether(
        name + "()", call -> call.options.functionOf(name.local(), name.uri()) != null)) {
      return CORE.find(written, arity);
    }
    return Definition.of(
        name.lexical() + "([$arg as item()*], ...) as item()*",
        Depends.ANYTHING,
        args -> ((XPathCall) args.environment()).invoke(name, args));
  }

  @Override
  public NodeTest elementTest(String local) {
    boolean anyCase = askWhether("case?", call -> call.flag("isHtml"));
    boolean anyNamespace = askWhether("namespace?", call -> call.flag("anyNamespace"));
    if (!anyCase && !anyNamespace) {
      return super.elementTest(local);
    }
    String lowerCase = XmlChars.asciiLowerCase(local);
    return new NodeTest(NodeKind.ELEMENT, null) {
      @Override
      public boolean matches(NodeKind kind, @Nullable QName name) {
        return kind == NodeKind.ELEMENT
            && name != null
            && (anyNamespace ? name.prefix() : name.uri()).isEmpty()
            && (anyCase
                ? XmlChars.asciiLowerCase(name.local()).equals(lowerCase)
                : name.local().equals(local));
      }
    };
  }

  @Override
  public Expr unresolved(XdmError error) {
    return new Fail(error);
  }
}
