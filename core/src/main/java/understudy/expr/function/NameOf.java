package understudy.expr.function;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Library;
import understudy.expr.Shape;
import understudy.expr.Strict;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.TypedString;

/**
 * {@code name()}, {@code local-name()} or {@code namespace-uri()}. Validators compare these for
 * every sibling of every node that they report on, so they do without a call and a boxed result.
 *
 * @param node at most one node
 */
public record NameOf(Expr node, Part part) implements Strict {
  public enum Part {
    LEXICAL,
    LOCAL,
    URI
  }

  public static void register(Library lib) {
    String parameter = "([$arg as node()? := .]) as ";
    lib.inline(
        "fn:name" + parameter + "xs:string",
        (args, staticContext) -> new NameOf(args[0], Part.LEXICAL));
    lib.inline(
        "fn:local-name" + parameter + "xs:string",
        (args, staticContext) -> new NameOf(args[0], Part.LOCAL));
    lib.inline(
        "fn:namespace-uri" + parameter + "xs:anyURI",
        (args, staticContext) -> new NameOf(args[0], Part.URI));
  }

  @Override
  public String asString(Context context) {
    QName name = node.first(context) instanceof Node named ? named.name() : null;
    if (name == null) {
      return "";
    }
    return part == Part.LEXICAL ? name.lexical() : part == Part.LOCAL ? name.local() : name.uri();
  }

  @Override
  public Sequence evaluate(Context context) {
    return part == Part.URI
        ? TypedString.anyUri(asString(context))
        : StringValue.of(asString(context));
  }

  @Override
  public Shape shape() {
    return part == Part.URI ? Shape.ANY : Shape.STRING;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {node};
  }

  @Override
  public Expr on(Expr[] values) {
    return new NameOf(values[0], part);
  }
}
