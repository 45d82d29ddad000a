package understudy.xpath;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Arithmetic1;
import understudy.expr.Comparison1;
import understudy.expr.ContextItem;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.Junction;
import understudy.expr.Literal;
import understudy.expr.Numerals;
import understudy.expr.Relation;
import understudy.expr.Shape;
import understudy.expr.StaticContext;
import understudy.expr.Union;
import understudy.host.NumberHost;
import understudy.xdm.DoubleValue;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** The operators and primary expressions of XPath 1.0 (§3). */
public final class XPath1Parser {
  public static final Grammar GRAMMAR =
      (text, offset, context) -> {
        Cursor in = new Cursor(text, offset, context);
        return new Grammar.Parsed(new XPath1Parser(in, context).expression(), in.skipSpace());
      };

  private static final Relation[] RELATIONS = Relation.values();

  private final Cursor in;
  private final StaticContext context;
  private final XPath1Paths paths;

  private XPath1Parser(Cursor in, StaticContext context) {
    this.in = in;
    this.context = context;
    this.paths = new XPath1Paths(in, context, this);
  }

  Expr expression() {
    int depth = in.descend();
    Expr expr = junction(true);
    in.ascendTo(depth);
    return expr;
  }

  // Operator names are matched as symbols, since no name can follow an operand: Chrome reads
  // "1 div2" as a division.
  private Expr junction(boolean isOr) {
    List<Expr> operands = new ArrayList<>();
    do {
      int depth = in.depth();
      operands.add(isOr ? junction(false) : comparison(true));
      in.ascendTo(depth);
    } while (in.accept(isOr ? "or" : "and"));
    return operands.size() == 1
        ? operands.get(0)
        : new Junction(isOr, operands.toArray(new Expr[0]));
  }

  private Expr comparison(boolean isEquality) {
    Expr left = isEquality ? comparison(false) : sum();
    for (Relation found = relation(isEquality); found != null; found = relation(isEquality)) {
      in.descend();
      left = Comparison1.of(left, found, isEquality ? comparison(false) : sum());
    }
    return left;
  }

  private @Nullable Relation relation(boolean isEquality) {
    for (Relation relation : RELATIONS) {
      if (relation.isEquality() == isEquality && in.accept(relation.symbol())) {
        return relation;
      }
    }
    return null;
  }

  private Expr sum() {
    Expr left = product();
    for (char operator = in.peek(); in.accept("+") || in.accept("-"); operator = in.peek()) {
      in.descend();
      left = new Arithmetic1(left, operator, product());
    }
    return left;
  }

  private Expr product() {
    Expr left = unary();
    while (true) {
      char operator = in.accept("*") ? '*' : in.accept("div") ? '/' : in.accept("mod") ? '%' : 0;
      if (operator == 0) {
        return left;
      }
      in.descend();
      left = new Arithmetic1(left, operator, unary());
    }
  }

  private Expr unary() {
    if (in.accept("-")) {
      in.descend();
      return new Arithmetic1(unary(), '*', new Literal(DoubleValue.of(-1)));
    }
    List<Expr> operands = new ArrayList<>();
    do {
      int depth = in.depth();
      operands.add(paths.path());
      in.ascendTo(depth);
    } while (in.accept("|"));
    return operands.size() == 1 ? operands.get(0) : new Union(operands.toArray(new Expr[0]));
  }

  /** Null if a location path comes next. */
  @Nullable Expr primary() {
    int start = in.skipSpace();
    if (in.accept("$")) {
      return variable(start);
    }
    if (in.accept("(")) {
      Expr inner = expression();
      in.expect(")");
      return inner;
    }
    if (in.seesString()) {
      return Literal.of(in.quoted());
    }
    int end = Numerals.endOfDecimal(in.text(), start);
    if (end > start) {
      // XPath 1.0 has no exponents, but Chrome reads them, and they can mean nothing else.
      in.moveTo(Numerals.endOfExponent(in.text(), end));
      return new Literal(
          DoubleValue.of(NumberHost.HOST.parse(in.text().substring(start, in.offset()))));
    }
    String name = in.lexicalName();
    if (name != null && XPath1Paths.kindTest(name) == null && in.accept("(")) {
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
    QName name = context.expand(written, "");
    Expr variable = name == null ? null : context.variable(name);
    return variable != null
        ? variable
        : context.unresolved(
            in.error("XPST0008", "the variable $" + written + " is not declared", start));
  }

  private Expr call(String written, int start) {
    List<Expr> arguments = new ArrayList<>();
    if (!in.accept(")")) {
      do {
        arguments.add(expression());
      } while (in.accept(","));
      in.expect(")");
    }
    QName name = context.expand(written, Uris.FN);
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
    return function.call(arguments.toArray(new Expr[0]), context, in.locate(start));
  }
}
