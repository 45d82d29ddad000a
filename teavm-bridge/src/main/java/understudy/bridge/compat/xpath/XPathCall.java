package understudy.bridge.compat.xpath;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.api.ExpressionCall;
import understudy.bridge.compat.Forest;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.values.FromJs;
import understudy.bridge.values.ToJs;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.HostVariable;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** One evaluation for the API of the npm package {@code xpath}. */
final class XPathCall extends ExpressionCall implements HostVariable.Source {
  /** The caller's options, as {@code xpath/options.ts} normalizes them. */
  abstract static class Options implements JSObject {
    abstract @Nullable String namespaceOf(String prefix);

    abstract @Nullable JSObject variableOf(String local, String uri);

    abstract @Nullable JSObject functionOf(String local, String uri);
  }

  final Options options;

  final FromJs fromJs;
  final ToJs toJs;
  private final Forest forest;

  XPathCall(JSObject options) {
    super(Limits.DEFAULT, message -> {});
    this.options = (Options) options;
    this.forest = new Forest(options);
    this.fromJs = XPathValues.fromJs(forest);
    this.toJs = XPathValues.toJs(forest);
  }

  boolean flag(String name) {
    return Js.isTruthy(Js.get(options, name));
  }

  Context focus(Context context) {
    JSObject node = Js.get(options, "node");
    return context.focus(
        node == null ? null : forest.toNode(node), number("position"), number("size"));
  }

  private int number(String name) {
    return (int) Js.number(Js.get(options, name));
  }

  /** As in the package, it is the document that owns the tree. */
  @Override
  public Node documentFor(Node top) {
    JSObject owner = Js.get(forest.toDom(top), "ownerDocument");
    return owner == null ? super.documentFor(top) : forest.toNode(owner);
  }

  @Override
  public Sequence variable(QName name) {
    JSObject value = options.variableOf(name.local(), name.uri());
    if (value == null) {
      throw new XdmError("XPST0008", "the variable $" + name + " is not declared");
    }
    return fromJs.convert(value);
  }

  Sequence invoke(QName name, Args args) {
    Context context = args.context();
    JsArray values = JsArray.create();
    JSObject focus = Js.newObject();
    if (context.itemOrNull() != null) {
      Js.set(focus, "contextNode", forest.toDom(context.node()));
      Js.set(focus, "contextPosition", Js.of(context.position()));
      Js.set(focus, "contextSize", Js.of(context.size()));
    }
    values.push(focus);
    for (int i = 0; i < args.count(); i++) {
      values.push(toJs.ofXPath1(args.get(i)));
    }
    JSObject function = Objects.requireNonNull(options.functionOf(name.local(), name.uri()));
    return fromJs.convert(Js.apply(function, values));
  }
}
