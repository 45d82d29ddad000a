package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.StaticContext;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.atomic.QNameValue;
import understudy.xquery.construct.Construction;
import understudy.xquery.construct.Constructor;
import understudy.xquery.construct.Content;
import understudy.xquery.construct.DocumentConstructor;
import understudy.xquery.construct.Joined;
import understudy.xquery.construct.NodeEvents;
import understudy.xquery.construct.NodeNames;

/** Computed constructors and string constructors (XQuery 3.1 §3.9.3, §3.10). */
final class ComputedSyntax {
  private final QueryParser parser;
  private final QueryLexer in;

  ComputedSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
  }

  /** Null if none comes next. */
  @Nullable Expr constructor() {
    int start = in.skipSpace();
    if (in.accept("``[")) {
      return string();
    }
    Construction rules = parser.prolog.construction();
    if (in.acceptBefore("document", "{")) {
      return new DocumentConstructor(Content.of(parser.braced(), rules), rules, in.locate(start));
    }
    Content events = events(rules);
    return events == null ? null : new Constructor(events, rules, in.locate(start));
  }

  private @Nullable Content events(Construction rules) {
    if (in.acceptBefore("text", "{")) {
      return NodeEvents.text(parser.braced());
    }
    if (in.acceptBefore("comment", "{")) {
      return NodeEvents.comment(parser.braced());
    }
    if (acceptNamed("element")) {
      return NodeEvents.element(
          name(NodeKind.ELEMENT),
          parser.moduleContext().enclosing(),
          Content.of(parser.braced(), rules),
          rules);
    }
    if (acceptNamed("attribute")) {
      return NodeEvents.attribute(name(NodeKind.ATTRIBUTE), new Joined(List.of(parser.braced())));
    }
    if (acceptNamed("processing-instruction")) {
      return NodeEvents.instruction(name(NodeKind.PROCESSING_INSTRUCTION), parser.braced());
    }
    return acceptNamed("namespace")
        ? NodeEvents.namespace(
            in.sees("{") ? parser.braced() : Literal.of(in.requireNcName()), parser.braced())
        : null;
  }

  /** Accepts a keyword if a brace follows it, with or without a name between them. */
  private boolean acceptNamed(String keyword) {
    int start = in.skipSpace();
    if (!in.acceptWord(keyword)) {
      return false;
    }
    int end = in.offset();
    in.optionalName();
    boolean found = in.sees("{");
    in.moveTo(found ? end : start);
    return found;
  }

  private Function<Context, QName> name(NodeKind kind) {
    StaticContext staticContext = parser.context();
    Expr name;
    if (in.sees("{")) {
      name = parser.between("{", "}");
    } else if (kind == NodeKind.PROCESSING_INSTRUCTION) {
      name = Literal.of(in.requireNcName());
    } else {
      name =
          new Literal(
              new QNameValue(
                  parser.resolve(
                      in.name(),
                      kind == NodeKind.ELEMENT ? staticContext.defaultElementNamespace() : "")));
    }
    return context -> NodeNames.of(kind, name.evaluate(context), staticContext);
  }

  private Expr string() {
    List<Expr> parts = new ArrayList<>();
    while (true) {
      int interpolation = in.text().indexOf("`{", in.offset());
      if (interpolation < 0 || in.text().indexOf("]``", in.offset()) < interpolation) {
        parts.add(Literal.of(in.upTo("]``")));
        return new Joined(parts);
      }
      parts.add(Literal.of(in.upTo("`{")));
      in.moveTo(interpolation + 1);
      parts.add(parser.braced());
      in.expectHere("`");
    }
  }
}
