package understudy.exslt;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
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
  /** The key, among the ambient values, of the {@link Nesting}. */
  private static final Object NESTING = new Object();

  /** The evaluations that are open within an outermost one. */
  private static final class Nesting {
    int depth;
    @Nullable XdmError tooDeep;
  }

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
    Nesting outer = Bindings.find(caller.ambient(), NESTING);
    Nesting nesting = outer == null ? new Nesting() : outer;
    int limit = args.environment().limits().maxExpressionDepth();
    if (nesting.depth >= limit) {
      nesting.tooDeep =
          Limits.exceeded(
              "expressions evaluate each other too deeply", "maxExpressionDepth", limit);
      throw nesting.tooDeep;
    }
    nesting.depth++;
    try {
      return text.isEmpty()
          ? Sequence.empty()
          : action.apply(
              XPath1Parser.GRAMMAR.parse(text, args.staticContext()),
              args.context().with(caller.withAmbient(NESTING, nesting)));
    } catch (XdmError error) {
      // Only the outermost gives up on an endless one; the others would try again and again.
      boolean isEndless = outer == null && error == nesting.tooDeep;
      if (!isEndless && !error.codeName().startsWith("XPST")) {
        throw error;
      }
      args.environment().log("cannot evaluate " + XdmError.quote(text) + ": " + error.getMessage());
      return Sequence.empty();
    } finally {
      nesting.depth--;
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
