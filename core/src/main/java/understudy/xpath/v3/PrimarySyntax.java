package understudy.xpath.v3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.ContextItem;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Shape;
import understudy.expr.path.Filter;
import understudy.expr.sequence.CurlyArray;
import understudy.expr.sequence.Lookup;
import understudy.expr.sequence.MapConstructor;
import understudy.expr.sequence.SquareArray;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.StringValue;

/** Primary expressions, and the predicates, arguments and lookups that follow them. */
final class PrimarySyntax {
  private final Lexer in;
  private final Parser parser;

  PrimarySyntax(Lexer in, Parser parser) {
    this.in = in;
    this.parser = parser;
  }

  /** Null if an axis step comes next. */
  @Nullable Expr postfixed() {
    Expr expr = primary();
    while (expr != null && "[(?".indexOf(in.peek()) >= 0) {
      in.descend();
      expr =
          switch (in.peek()) {
            case '[' -> Filter.of(expr, parser.paths.predicate());
            case '(' -> parser.functions().dynamicCall(expr, new ArrayList<>());
            default -> lookup(expr);
          };
    }
    return expr;
  }

  private @Nullable Expr primary() {
    Atomic number = in.number();
    if (number != null) {
      return new Literal(number);
    }
    Expr other = parser.otherPrimary();
    if (other != null) {
      return other;
    }
    return switch (in.peek()) {
      case '"', '\'' -> Literal.of(in.string());
      case '$' -> variable();
      case '(' -> parser.enclosed("(", ")");
      case '[' -> squareArray();
      case '?' -> lookup(new ContextItem(Shape.ANY));
      default -> in.accept(".") ? new ContextItem(Shape.ANY) : beginningWithName();
    };
  }

  private @Nullable Expr beginningWithName() {
    int start = in.skipSpace();
    if (in.acceptBefore("map", "{")) {
      return map(start);
    }
    if (in.acceptBefore("array", "{")) {
      return new CurlyArray(parser.braced());
    }
    return in.acceptBefore("function", "(")
        ? parser.functions().inline()
        : parser.functions().named();
  }

  Expr variable() {
    int start = in.skipSpace();
    QName name = parser.variableName();
    Expr variable = parser.variables().find(name, parser.context());
    return variable != null ? variable : parser.undeclaredVariable(name, start);
  }

  private Expr lookup(Expr base) {
    Location location = in.locate(in.skipSpace());
    in.expect("?");
    return new Lookup(base, in.accept("*") ? null : key(), location);
  }

  private Expr key() {
    if (in.sees("(")) {
      return parser.enclosed("(", ")");
    }
    int start = in.skipSpace();
    String name = in.ncName();
    Atomic key = name != null ? StringValue.of(name) : in.number();
    if (key == null || (name == null && key.type() != AtomicType.INTEGER)) {
      in.moveTo(start);
      throw in.unexpected("a name, an integer, '*' or '(' after '?'");
    }
    return new Literal(key);
  }

  private Expr map(int start) {
    List<Expr> operands = new ArrayList<>();
    in.list(
        "{",
        "}",
        () -> {
          operands.add(parser.single());
          in.expect(":");
          operands.add(parser.single());
        });
    return new MapConstructor(operands.toArray(new Expr[0]), in.locate(start));
  }

  private Expr squareArray() {
    List<Expr> members = new ArrayList<>();
    in.list("[", "]", () -> members.add(parser.single()));
    return new SquareArray(members.toArray(new Expr[0]));
  }
}
