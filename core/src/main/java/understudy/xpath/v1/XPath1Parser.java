package understudy.xpath.v1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.ContextItem;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.Junction;
import understudy.expr.Literal;
import understudy.expr.Numerals;
import understudy.expr.Relation;
import understudy.expr.Shape;
import understudy.expr.StaticContext;
import understudy.expr.operator.Arithmetic1;
import understudy.expr.operator.Comparison1;
import understudy.expr.optimize.Optimizer;
import understudy.expr.path.Union;
import understudy.host.NumberHost;
import understudy.xdm.DoubleValue;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xpath.Cursor;
import understudy.xpath.Grammar;

/** The operators and primary expressions of XPath 1.0 (§3). */
public final class XPath1Parser {
  public static final Grammar GRAMMAR =
      (text, offset, context) -> {
        Cursor in = new Cursor(text, offset, context);
        return new Grammar.Parsed(new XPath1Parser(in, context).expression(), in.skipSpace());
      };

  private static final Relation[] RELATIONS = Relation.values();

  private static final int OR = 0;
  private static final int AND = 1;
  private static final int EQUALITY = 2;
  private static final int ORDER = 3;
  private static final int SUM = 4;
  private static final int PRODUCT = 5;

  private final Cursor in;
  private final StaticContext context;
  private final XPath1Paths paths;

  /** No name beyond it is that of a function, so none need be read twice. */
  private final int lastBracket;

  private XPath1Parser(Cursor in, StaticContext context) {
    this.in = in;
    this.context = context;
    this.lastBracket = in.text().lastIndexOf("(");
    this.paths = new XPath1Paths(in, context, this);
  }

  Expr expression() {
    int depth = in.descend();
    Expr expr = operation(0);
    in.ascendTo(depth);
    return expr;
  }

  /** Reads operators that bind at least as tightly as a level. */
  private Expr operation(int lowest) {
    int depth = in.depth();
    Expr left = unary();
    for (int level = nextLevel(); level >= lowest; level = nextLevel()) {
      left = level <= AND ? junction(left, level, depth) : binary(left, level);
    }
    return left;
  }

  /**
   * The level of the operator that comes next, or -1. Operator names are matched as symbols, since
   * no name can follow an operand: Chrome reads {@code 1 div2} as a division.
   */
  private int nextLevel() {
    return switch (in.peek()) {
      case 'o' -> in.sees("or") ? OR : -1;
      case 'a' -> in.sees("and") ? AND : -1;
      case '=', '!' -> EQUALITY;
      case '<', '>' -> ORDER;
      case '+', '-' -> SUM;
      case '*' -> PRODUCT;
      case 'd', 'm' -> in.sees("div") || in.sees("mod") ? PRODUCT : -1;
      default -> -1;
    };
  }

  /** A chain is one node, so its length is not nesting. */
  private Expr junction(Expr first, int level, int depth) {
    List<Expr> operands = new ArrayList<>();
    operands.add(first);
    while (in.accept(level == OR ? "or" : "and")) {
      in.ascendTo(depth);
      operands.add(operation(level + 1));
    }
    return new Junction(level == OR, operands.toArray(new Expr[0]));
  }

  private Expr binary(Expr left, int level) {
    in.descend();
    if (level >= SUM) {
      char symbol = in.peek();
      in.moveTo(in.offset() + (symbol < 'a' ? 1 : "div".length()));
      return new Arithmetic1(
          left, symbol == 'd' ? '/' : symbol == 'm' ? '%' : symbol, operation(level + 1));
    }
    for (Relation relation : RELATIONS) {
      if (in.accept(relation.symbol())) {
        return Comparison1.of(left, relation, operation(level + 1));
      }
    }
    throw in.unexpected("'!='");
  }

  private Expr unary() {
    if (in.peek() == '-') {
      in.advance();
      in.descend();
      return new Arithmetic1(unary(), '*', new Literal(DoubleValue.of(-1)));
    }
    Expr first = paths.path();
    if (in.peek() != '|') {
      return first;
    }
    List<Expr> operands = new ArrayList<>();
    operands.add(first);
    while (in.accept("|")) {
      operands.add(paths.path());
    }
    return new Union(operands.toArray(new Expr[0]));
  }

  /** Null if a location path comes next. */
  @Nullable Expr primary() {
    char first = in.peek();
    int start = in.offset();
    if (first == '$') {
      in.advance();
      return variable(start);
    }
    if (first == '(') {
      in.advance();
      Expr inner = expression();
      in.expect(")");
      return inner;
    }
    if (first == '"' || first == '\'') {
      return Literal.of(in.quoted());
    }
    int end = first <= '9' ? Numerals.endOfDecimal(in.text(), start) : start;
    if (end > start) {
      // XPath 1.0 has no exponents, but Chrome reads them, and they can mean nothing else.
      in.moveTo(Numerals.endOfExponent(in.text(), end));
      return new Literal(
          DoubleValue.of(NumberHost.HOST.parse(in.text().substring(start, in.offset()))));
    }
    String name = start > lastBracket ? null : in.lexicalName();
    if (name != null && in.peek() == '(' && XPath1Paths.kindTest(name) == null) {
      in.advance();
      return call(name, start);
    }
    in.moveTo(start);
    return null;
  }

  private Expr variable(int start) {
    String written = in.lexicalName();
    if (written == null) {
      throw in.unexpected("a variable's name");
    }
    QName name = paths.expand(written, "");
    Expr variable = name == null ? null : context.variable(name);
    if (variable != null) {
      return variable;
    }
    XdmError error = in.error("XPST0008", "the variable $" + written + " is not declared", start);
    return name == null ? context.unresolved(error) : context.undeclared(name, error);
  }

  private Expr call(String written, int start) {
    List<Expr> arguments = new ArrayList<>();
    if (!in.accept(")")) {
      do {
        arguments.add(expression());
      } while (in.accept(","));
      in.expect(")");
    }
    QName name = paths.expand(written, Uris.FN);
    if (name == null) {
      return paths.unboundPrefix(written, start);
    }
    Definition function = context.function(name, arguments.size());
    if (function == null) {
      String problem =
          context.function(name, -1) == null
              ? "there is no function " + written + "()"
              : written + "() does not take " + arguments.size() + " arguments";
      return context.unresolved(in.error("XPST0017", problem, start));
    }
    if (function.signature().addsContextItem(arguments.size())) {
      arguments.add(new ContextItem(Shape.NODE));
    }
    return Optimizer.call(
        function.call(arguments.toArray(new Expr[0]), context, in.locate(start)),
        function.signature().name());
  }
}
