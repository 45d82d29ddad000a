package understudy.exslt;

import java.util.function.BiFunction;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Library;
import understudy.xdm.Atomic;
import understudy.xdm.BooleanValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Limits;
import understudy.xdm.Namespaces;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.tree.TreeBuilder;
import understudy.xpath.v1.XPath1Parser;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Bindings;
import understudy.xslt.run.Transformation;

/**
 * Evaluates strings as expressions. One that is malformed or endless gives a warning and no nodes.
 */
final class Dynamic {
  /** The key, among the ambient values, of how many such evaluations are open. */
  private static final Object DEPTH = new Object();

  private static final String TOO_DEEP = "expressions evaluate each other too deeply";

  private Dynamic() {}

  static void register(Library lib) {
    lib.prefix("dyn", "http://exslt.org/dynamic");
    lib.add(
        "dyn:evaluate($expression as xs:string) as item()*",
        Depends.ANYTHING,
        args -> run(args, args.string(0), Expr::evaluate));
    lib.add(
        "dyn:map($nodes as node()*, $expression as xs:string) as node()*",
        Depends.ANYTHING,
        args -> {
          Sequence nodes = args.nodes(0);
          return run(args, args.string(1), (expr, context) -> map(nodes, expr, context));
        });
  }

  private static Sequence run(Args args, String text, BiFunction<Expr, Context, Sequence> action) {
    Activation caller = Activation.of(args.context());
    Integer open = Bindings.find(caller.ambient(), DEPTH);
    int depth = open == null ? 1 : open + 1;
    int limit = args.environment().limits().maxExpressionDepth();
    if (depth > limit) {
      throw Limits.exceeded(TOO_DEEP, "maxExpressionDepth", limit);
    }
    try {
      return text.isEmpty()
          ? Sequence.empty()
          : action.apply(
              XPath1Parser.GRAMMAR.parse(text, args.staticContext()),
              args.context().with(caller.withAmbient(DEPTH, depth)));
    } catch (XdmError error) {
      // Only the outermost gives up on an endless one; the others would try again and again.
      boolean isEndless = depth == 1 && error.description().startsWith(TOO_DEEP);
      if (!isEndless && !error.codeName().startsWith("XPST")) {
        throw error;
      }
      args.environment().log("cannot evaluate " + XdmError.quote(text) + ": " + error.getMessage());
      return Sequence.empty();
    }
  }

  private static Sequence map(Sequence nodes, Expr expr, Context outer) {
    ItemBuffer results = new ItemBuffer();
    TreeBuilder wrappers = Transformation.of(outer).newDocument(TreeInfo.UNKNOWN);
    Context context = outer.copy();
    for (int i = 0; i < nodes.size(); i++) {
      Sequence value = expr.evaluate(context.focus(nodes.get(i), i + 1, nodes.size()));
      if (value instanceof Atomic atomic) {
        wrappers.startElement(
            new QName("exsl", Uris.EXSLT_COMMON, Exslt.typeOf(atomic)), Namespaces.NONE);
        wrappers.text(
            atomic instanceof BooleanValue && !atomic.isTrue()
                ? ""
                : context.conversions().string(atomic));
        wrappers.endElement();
      } else {
        results.addAll(value);
      }
    }
    wrappers.finish().walkChildren(NodeTest.ANY, results);
    return results.inDocumentOrder();
  }
}
