package understudy.xpath.v3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.ContextItem;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Shape;
import understudy.expr.operator.NodeComparison;
import understudy.expr.operator.Truth;
import understudy.expr.operator.ValueComparison;
import understudy.expr.optimize.Optimizer;
import understudy.expr.path.Path;
import understudy.expr.path.Predicate;
import understudy.expr.path.Root;
import understudy.expr.path.Slash;
import understudy.expr.path.Step;
import understudy.expr.type.InstanceOf;
import understudy.xdm.Axis;
import understudy.xdm.BooleanValue;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.types.NodeType;
import understudy.xdm.types.SequenceType;

/** Paths, steps and node tests (XPath 3.1 §3.3). */
final class PathSyntax {
  private final Lexer in;
  private final Parser parser;

  PathSyntax(Lexer in, Parser parser) {
    this.in = in;
    this.parser = parser;
  }

  Expr path() {
    int start = in.skipSpace();
    Expr path;
    if (in.accept("/")) {
      path = new Root();
      if (in.charAt(start + 1) != '/' && !seesStep()) {
        return path;
      }
      in.moveTo(start);
    } else {
      path = step();
    }
    for (int slash = in.skipSpace(); in.sees("/"); slash = in.skipSpace()) {
      if (in.accept("//")) {
        path = Slash.of(path, Path.doubleSlash(), in.locate(slash));
      } else {
        in.expect("/");
      }
      in.descend();
      Expr next = step();
      path =
          next instanceof Step
              ? Slash.of(path, next, in.locate(slash))
              : Slash.of(Optimizer.path(path), Optimizer.path(next), in.locate(slash));
    }
    return Optimizer.path(path);
  }

  /** A lone slash takes whatever could begin a step (§A.1.2). */
  private boolean seesStep() {
    char next = in.peek();
    return XmlChars.isNameStart(next)
        || XmlChars.isDigit(next)
        || "*@.$([?\"'".indexOf(next) >= 0
        || parser.seesOtherPrimary();
  }

  private Expr step() {
    if (in.accept("..")) {
      return withPredicates(Axis.PARENT, NodeType.ANY_NODE, new ArrayList<>());
    }
    Expr primary = parser.primaries.postfixed();
    if (primary != null) {
      return primary;
    }
    int start = in.skipSpace();
    List<Predicate> predicates = new ArrayList<>();
    Axis axis = explicitAxis();
    NodeType test = parser.types().kindTest();
    if (test == null) {
      axis = axis == null ? Axis.CHILD : axis;
      test = new NodeType("", nameTest(axis.principalKind()));
    } else if (axis == null) {
      NodeKind kind = test.test().kind();
      axis =
          kind == NodeKind.ATTRIBUTE
              ? Axis.ATTRIBUTE
              : kind == NodeKind.NAMESPACE ? Axis.NAMESPACE : Axis.CHILD;
    } else if (axis == Axis.CHILD && test.test().kind() == NodeKind.DOCUMENT) {
      // No child is a document. Said outright, that holds in a pattern too.
      predicates.add(new Predicate(new Literal(BooleanValue.FALSE)));
    }
    String language = parser.languageWithoutNamespaceAxis();
    if (axis == Axis.NAMESPACE && language != null) {
      String code = in.text().startsWith("namespace-node", start) ? "XQST0134" : "XPST0003";
      throw in.error(code, language + " has no namespace axis", start);
    }
    return withPredicates(axis, test, predicates);
  }

  private Step withPredicates(Axis axis, NodeType type, List<Predicate> predicates) {
    if (type.documentElement() != null) {
      predicates.add(
          new Predicate(new InstanceOf(new ContextItem(Shape.NODE), SequenceType.one(type))));
    }
    while (in.sees("[")) {
      predicates.add(new Predicate(predicate()));
    }
    return new Step(axis, type.test(), predicates.toArray(new Predicate[0]));
  }

  Expr predicate() {
    Expr predicate = parser.condition(parser.between("[", "]"));
    if (predicate instanceof ValueComparison comparison) {
      return comparison.asTest();
    }
    return predicate instanceof NodeComparison ? new Truth(predicate, true) : predicate;
  }

  private @Nullable Axis explicitAxis() {
    if (in.accept("@")) {
      return Axis.ATTRIBUTE;
    }
    int start = in.skipSpace();
    String name = in.ncName();
    if (name == null || !in.accept("::")) {
      in.moveTo(start);
      return null;
    }
    Axis axis = Axis.named(name);
    if (axis == null) {
      throw in.error("XPST0003", "there is no axis " + XdmError.quote(name), start);
    }
    return axis;
  }

  NodeTest nameTest(NodeKind kind) {
    if (in.accept("*")) {
      boolean hasLocal =
          in.charAt(in.offset()) == ':' && XmlChars.isNameStart(in.charAt(in.offset() + 1));
      return hasLocal && in.accept(":")
          ? withLocalName(kind, in.requireNcName())
          : NodeTest.of(kind);
    }
    Name name = in.optionalName();
    if (name == null) {
      String uri = in.bracedUri();
      if (uri == null || in.charAt(in.offset()) != '*') {
        throw in.unexpected("an expression");
      }
      in.expect("*");
      return NodeTest.inNamespace(kind, uri);
    }
    if (name.isBare() && in.text().startsWith(":*", in.offset())) {
      in.expect(":*");
      return NodeTest.inNamespace(kind, parser.namespaceUri(name.local(), name.offset()));
    }
    return named(kind, name);
  }

  NodeTest named(NodeKind kind, Name name) {
    return kind == NodeKind.ELEMENT && name.isBare()
        ? parser.context().elementTest(name.local())
        : NodeTest.named(kind, parser.resolve(name, ""));
  }

  /** The test {@code *:local}. */
  private static NodeTest withLocalName(NodeKind wanted, String local) {
    return new NodeTest(wanted, null) {
      @Override
      public boolean matches(NodeKind kind, @Nullable QName name) {
        return kind == wanted && name != null && name.local().equals(local);
      }

      @Override
      public double priority() {
        return -0.25;
      }
    };
  }
}
