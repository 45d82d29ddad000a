package understudy.xpath.v3;

import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Junction;
import understudy.expr.Literal;
import understudy.expr.Relation;
import understudy.expr.Shape;
import understudy.expr.StaticContext;
import understudy.expr.function.Collating;
import understudy.expr.index.Cache;
import understudy.expr.operator.Arithmetic;
import understudy.expr.operator.CollatedRelation;
import understudy.expr.operator.Compatible;
import understudy.expr.operator.CompatibleComparison;
import understudy.expr.operator.Concatenate;
import understudy.expr.operator.GeneralComparison;
import understudy.expr.operator.NodeComparison;
import understudy.expr.operator.SameName;
import understudy.expr.operator.Sign;
import understudy.expr.operator.ValueComparison;
import understudy.expr.optimize.Optimizer;
import understudy.expr.path.Head;
import understudy.expr.path.Intersection;
import understudy.expr.path.SimpleMap;
import understudy.expr.path.Slash;
import understudy.expr.path.Union;
import understudy.expr.sequence.Comma;
import understudy.expr.sequence.Lookup;
import understudy.expr.sequence.Range;
import understudy.xdm.Location;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.NumericArithmetic;
import understudy.xdm.atomic.Operation;

/** The node for each operator, by its symbol. */
public final class Operators {
  private Operators() {}

  /** Whether the operator's node takes any number of operands. */
  public static boolean chains(String symbol) {
    return switch (symbol) {
      case "or", "and", "||", "|", "union" -> true;
      default -> false;
    };
  }

  public static Expr chain(String symbol, Expr[] operands, Location location) {
    return switch (symbol) {
      case "or", "and" -> new Junction(symbol.equals("or"), operands);
      case "||" -> new Concatenate(operands, location);
      default -> new Union(operands);
    };
  }

  public static Expr pair(
      String symbol, Expr left, Expr right, StaticContext staticContext, Location location) {
    Operation operation = Operation.withSymbol(symbol);
    if (operation != null) {
      return Arithmetic.of(
          number(left, staticContext), operation, number(right, staticContext), location);
    }
    return switch (symbol) {
      case "to" -> new Range(bound(left, staticContext), bound(right, staticContext), location);
      case "intersect", "except" ->
          new Intersection(left, symbol.equals("intersect"), right, new Cache(), location);
      case "is" -> new NodeComparison(left, Relation.EQUAL, right, location);
      case "<<" -> new NodeComparison(left, Relation.LESS, right, location);
      case ">>" -> new NodeComparison(left, Relation.GREATER, right, location);
      default -> comparison(symbol, left, right, staticContext, location);
    };
  }

  public static Expr sign(
      boolean negates, Expr operand, StaticContext staticContext, Location location) {
    Expr number = number(operand, staticContext);
    return number instanceof Literal literal && literal.value() instanceof Numeric value
        ? new Literal(negates ? NumericArithmetic.negate(value) : value)
        : new Sign(negates, number, location);
  }

  private static Expr comparison(
      String symbol, Expr left, Expr right, StaticContext staticContext, Location location) {
    CollatedRelation test =
        new CollatedRelation(relation(symbol), Collating.byDefault(staticContext));
    Expr ofNames = SameName.of(left, test, right);
    if (ofNames != null) {
      return ofNames;
    }
    if (XmlChars.isNameStart(symbol.charAt(0))) {
      return new ValueComparison(left, test, right, Sequence.empty(), location);
    }
    GeneralComparison general =
        new GeneralComparison(kept(left), test, kept(right), new Cache(), staticContext, location);
    boolean bothNumbers = left.shape() == Shape.NUMBER && right.shape() == Shape.NUMBER;
    return staticContext.isBackwardsCompatible() && !bothNumbers
        ? new CompatibleComparison(general)
        : general;
  }

  /** An operand that is long to work out, and may be the same for each item that is tested. */
  private static Expr kept(Expr operand) {
    boolean isLong =
        operand instanceof Slash
            || operand instanceof SimpleMap
            || operand instanceof Union
            || operand instanceof Intersection
            || operand instanceof Comma
            || (operand instanceof Lookup lookup && lookup.keys() == null);
    return isLong && !Depends.on(Depends.ITEM, operand) ? Optimizer.hoisted(operand) : operand;
  }

  private static Relation relation(String symbol) {
    return switch (symbol) {
      case "=", "eq" -> Relation.EQUAL;
      case "!=", "ne" -> Relation.NOT_EQUAL;
      case "<", "lt" -> Relation.LESS;
      case "<=", "le" -> Relation.LESS_OR_EQUAL;
      case ">", "gt" -> Relation.GREATER;
      default -> Relation.GREATER_OR_EQUAL;
    };
  }

  private static Expr number(Expr operand, StaticContext staticContext) {
    return staticContext.isBackwardsCompatible() ? Compatible.number(operand) : operand;
  }

  private static Expr bound(Expr operand, StaticContext staticContext) {
    return staticContext.isBackwardsCompatible() ? new Head(operand) : operand;
  }
}
