package understudy.bridge.compat.tradik;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.ExpressionCall;
import understudy.api.Plan;
import understudy.bridge.dom.DomBacked;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.HtmlNameTest;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsLimits;
import understudy.bridge.js.JsValue;
import understudy.bridge.values.FromJs;
import understudy.bridge.values.ToJs;
import understudy.bridge.values.XPath1FromJs;
import understudy.expr.Context;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.expr.Library;
import understudy.functions.core.CoreFunctions;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;

/** One evaluation by {@code XPathEvaluator}: XPath 1.0, with bounds on node-sets and strings. */
public final class Evaluation extends Plan<ExpressionCall> {
  private static final Library FUNCTIONS = CoreFunctions.xpath1();

  private static final ToJs TO_JS =
      new ToJs() {
        @Override
        protected JSObject node(Node node) {
          if (!(node instanceof DomBacked view)) {
            throw new XdmError("XPTY0004", node.describe() + " is not a node of the DOM");
          }
          return view.dom();
        }
      };

  private final @Nullable JSObject context;
  private final Limits limits;
  private final int maxResultSize;
  private final int maxStringLength;
  private @Nullable Expr expr;

  private final FromJs fromJs = new XPath1FromJs();

  private Evaluation(@Nullable JSObject context, @Nullable JSObject options, int defaultDepth) {
    Limits base = Limits.DEFAULT;
    int depth = JsLimits.read(options, "maxRecursionDepth", defaultDepth);
    this.context = context;
    this.limits =
        new Limits(
            base.maxEntityExpansion(),
            base.maxDocumentDepth(),
            depth,
            base.maxRecursionDepth(),
            base.maxTailCalls(),
            base.maxOutputSize());
    this.maxResultSize = JsLimits.read(options, "maxResultSize", 10_000);
    this.maxStringLength = JsLimits.read(options, "maxStringLength", 1_000_000);
  }

  /** Throws for a syntax error. Names are looked up later, in the context of each evaluation. */
  @JSExport
  public static void check(String expression) {
    JsErrors.guard(
        () -> new Evaluation(null, null, Limits.DEFAULT.maxExpressionDepth()).prepare(expression));
  }

  @JSExport
  public static @Nullable JSObject evaluate(String expression, JSObject context, JSObject options) {
    return JsErrors.guard(() -> new Evaluation(context, options, 100).run(expression)).js();
  }

  /** Variables are compiled in, so a plan serves one call. */
  private ExpressionCall prepare(String expression) {
    ExpressionCall call = new ExpressionCall(limits, message -> {});
    compileFor(call, expression);
    return call;
  }

  @Override
  protected void compile(String expression) {
    try {
      expr = bounded(xpath1(expression));
    } catch (XdmError error) {
      // This API has its own name for the limit on nesting.
      throw error.hasCode(XdmError.LIMIT_EXCEEDED)
          ? Limits.exceeded(
              "the expression is nested too deeply",
              "maxRecursionDepth",
              limits.maxExpressionDepth())
          : error;
    }
  }

  private JsValue run(String expression) {
    Context focus =
        frame(prepare(expression))
            .focus(
                fromJs.convert(Js.get(context, "node")).first(),
                (int) Js.number(Js.get(context, "position")),
                (int) Js.number(Js.get(context, "size")));
    return new JsValue(TO_JS.ofXPath1(Objects.requireNonNull(expr).evaluate(focus)));
  }

  private Expr bounded(Expr unbounded) {
    return focus -> {
      Sequence value = unbounded.evaluate(focus);
      if (value.size() > maxResultSize) {
        throw Limits.exceeded("a node-set is too large", "maxResultSize", maxResultSize);
      }
      if (value instanceof StringValue text && text.stringValue().length() > maxStringLength) {
        throw Limits.exceeded("a string is too long", "maxStringLength", maxStringLength);
      }
      return value;
    };
  }

  @Override
  public @Nullable String namespaceUri(String prefix) {
    if (prefix.equals("xml") || context == null) {
      return Uris.XML;
    }
    return Js.getText(Js.get(context, "namespaces"), prefix);
  }

  @Override
  public NodeTest elementTest(String local) {
    DomNode node = (DomNode) Js.get(context, "node");
    boolean isInHtml = node != null && DomNode.isNode(node) && node.document().isHtmlDocument();
    return isInHtml ? new HtmlNameTest(local) : super.elementTest(local);
  }

  @Override
  public @Nullable Expr variable(QName name) {
    JSObject given = Js.get(Js.get(context, "variables"), name.lexical());
    if (given == null) {
      return null;
    }
    Sequence value = fromJs.convert(given);
    return focus -> value;
  }

  @Override
  public @Nullable Definition function(QName name, int arity) {
    Definition function = FUNCTIONS.find(name, arity);
    if (function == null || arity < 0) {
      return function;
    }
    // The stand-in has just the arguments that this call has, and the context item if it adds that.
    boolean addsItem = function.signature().addsContextItem(arity);
    String parameters =
        "$argument as item()*, ".repeat(arity) + (addsItem ? "[$item as item() := .]" : "");
    return Definition.inlined(
        function.signature().name() + "(" + parameters + ") as item()*",
        (arguments, site) -> {
          for (int i = 0; i < arguments.length; i++) {
            arguments[i] = bounded(arguments[i]);
          }
          return bounded(function.call(arguments, site, Location.UNKNOWN));
        });
  }

  @Override
  public Expr unresolved(XdmError error) {
    if (context != null) {
      throw error;
    }
    return new Fail(error);
  }

  @Override
  public Limits limits() {
    return limits;
  }
}
