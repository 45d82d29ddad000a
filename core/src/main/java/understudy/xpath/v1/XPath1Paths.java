package understudy.xpath.v1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.ContextItem;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.expr.Shape;
import understudy.expr.StaticContext;
import understudy.expr.optimize.Optimizer;
import understudy.expr.path.Filter;
import understudy.expr.path.Path;
import understudy.expr.path.Predicate;
import understudy.expr.path.Root;
import understudy.expr.path.Step;
import understudy.xdm.Axis;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xpath.Cursor;

/** The location paths of XPath 1.0 (§2). */
final class XPath1Paths {
  private static final Predicate[] NO_PREDICATES = {};

  private final Cursor in;
  private final StaticContext context;
  private final XPath1Parser parser;

  /** Most expressions name none, and then no name need be read twice. */
  private final boolean hasAxes;

  XPath1Paths(Cursor in, StaticContext context, XPath1Parser parser) {
    this.in = in;
    this.context = context;
    this.parser = parser;
    this.hasAxes = in.text().contains("::");
  }

  Expr path() {
    int depth = in.depth();
    Expr path = start();
    while (in.peek() == '/') {
      in.advance();
      if (in.charAt(in.offset()) == '/' && in.accept("/")) {
        // Chrome lets a further separator pass at the root.
        if (path instanceof Root && !in.accept("//")) {
          in.accept("/");
        }
        path = Path.of(path, Path.doubleSlash());
      }
      Expr next = step();
      if (next instanceof Step step) {
        path = Path.of(path, step);
      } else if (next instanceof Fail) {
        path = next;
      }
      in.descend();
    }
    in.ascendTo(depth);
    return Optimizer.path(path);
  }

  private Expr start() {
    if (in.peek() == '/') {
      int start = in.offset();
      in.advance();
      char next = in.peek();
      if (XmlChars.isNameStart(next) || "/.@*".indexOf(next) >= 0) {
        in.moveTo(start);
      }
      return new Root();
    }
    Expr primary = parser.primary();
    if (primary == null) {
      return step();
    }
    for (Expr predicate = predicate(); predicate != null; predicate = predicate()) {
      in.descend();
      primary = Filter.of(primary, predicate);
    }
    return primary;
  }

  private @Nullable Expr predicate() {
    if (in.peek() != '[') {
      return null;
    }
    in.advance();
    Expr predicate = parser.expression();
    in.expect("]");
    return predicate;
  }

  /** A {@link Step}, the context item, or what the context makes of an unbound prefix. */
  private Expr step() {
    char first = in.peek();
    if (first == '.') {
      if (in.accept("..")) {
        return new Step(Axis.PARENT, NodeTest.ANY);
      }
      in.advance();
      return new ContextItem(Shape.NODE);
    }
    Axis axis = axis(first);
    int start = in.skipSpace();
    NodeTest test = nodeTest(axis.principalKind());
    if (test != null && (axis == Axis.NAMESPACE || axis == Axis.FOLLOWING)) {
      test = context.axisTest(test);
    }
    if (test != null && in.peek() != '[') {
      return new Step(axis, test, NO_PREDICATES);
    }
    String written = in.text().substring(start, in.offset());
    List<Predicate> predicates = new ArrayList<>();
    for (Expr predicate = predicate(); predicate != null; predicate = predicate()) {
      predicates.add(new Predicate(predicate));
    }
    return test == null
        ? unboundPrefix(written, start)
        : new Step(axis, test, predicates.toArray(new Predicate[0]));
  }

  private Axis axis(char first) {
    if (first == '@') {
      in.advance();
      return Axis.ATTRIBUTE;
    }
    int start = in.skipSpace();
    String name = hasAxes ? in.ncName() : null;
    if (name == null || !in.accept("::")) {
      in.moveTo(start);
      return Axis.CHILD;
    }
    Axis axis = Axis.named(name);
    if (axis == null) {
      throw in.error("XPST0003", "there is no axis " + XdmError.quote(name), start);
    }
    return axis;
  }

  /** Null if the test has a prefix that is not bound. */
  private @Nullable NodeTest nodeTest(NodeKind kind) {
    if (in.peek() == '*') {
      in.advance();
      return NodeTest.of(kind);
    }
    String written = in.lexicalName();
    if (written == null) {
      throw in.unexpected("an expression");
    }
    if (in.charAt(in.offset()) == ':' && in.accept(":*")) {
      String uri = context.namespaceUri(written);
      // Chrome ignores the prefix where nodes have no namespace.
      return uri == null
          ? null
          : kind == NodeKind.NAMESPACE ? NodeTest.of(kind) : NodeTest.inNamespace(kind, uri);
    }
    NodeTest test = in.peek() == '(' ? kindTest(written) : null;
    if (test != null) {
      in.advance();
      if (test.kind() == NodeKind.PROCESSING_INSTRUCTION && in.seesString()) {
        test = NodeTest.named(NodeKind.PROCESSING_INSTRUCTION, QName.of(in.quoted()));
      }
      in.expect(")");
      return test;
    }
    if (kind == NodeKind.ELEMENT && written.indexOf(':') < 0) {
      return context.elementTest(written);
    }
    QName name = expand(written, "");
    return name == null ? null : NodeTest.named(kind, name);
  }

  /** Expands a name that the cursor has read, and so checked. */
  @Nullable QName expand(String written, String defaultUri) {
    return written.contains(":")
        ? context.expand(written, defaultUri)
        : new QName("", defaultUri, written);
  }

  static @Nullable NodeTest kindTest(String name) {
    return switch (name) {
      case "node" -> NodeTest.ANY;
      case "text" -> NodeTest.of(NodeKind.TEXT);
      case "comment" -> NodeTest.of(NodeKind.COMMENT);
      case "processing-instruction" -> NodeTest.of(NodeKind.PROCESSING_INSTRUCTION);
      default -> null;
    };
  }

  Expr unboundPrefix(String written, int start) {
    String message = "the prefix of " + XdmError.quote(written) + " is not declared";
    return context.unresolved(in.error("XPST0081", message, start));
  }
}
