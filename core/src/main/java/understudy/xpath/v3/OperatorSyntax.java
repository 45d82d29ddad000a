package understudy.xpath.v3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.path.SimpleMap;
import understudy.expr.type.Cast;
import understudy.expr.type.CastTarget;
import understudy.expr.type.Castable;
import understudy.expr.type.InstanceOf;
import understudy.expr.type.Typed;
import understudy.xdm.XmlChars;
import understudy.xdm.types.SequenceType;

/** The operators of XPath 3.1, from {@code or} down to {@code !}, read by precedence climbing. */
final class OperatorSyntax {
  private static final int COMPARISON = 2;
  private static final int RANGE = 4;

  /** The binary operators, loosest first. Where one symbol begins another, the longer is first. */
  private static final String[][] LEVELS = {
    {"or"},
    {"and"},
    {"=", "!=", "<<", ">>", "<=", ">=", "<", ">", "eq", "ne", "le", "ge", "lt", "gt", "is"},
    {"||"},
    {"to"},
    {"+", "-"},
    {"*", "div", "idiv", "mod"},
    {"|", "union"},
    {"intersect", "except"}
  };

  private record Operator(String symbol, int level, int offset) {}

  private final Lexer in;
  private final Parser parser;

  OperatorSyntax(Lexer in, Parser parser) {
    this.in = in;
    this.parser = parser;
  }

  Expr expression() {
    return binary(0);
  }

  private Expr binary(int loosest) {
    int depth = in.depth();
    Expr left = typed();
    in.ascendTo(depth);
    for (Operator operator = accept(loosest); operator != null; operator = accept(loosest)) {
      List<Expr> operands = new ArrayList<>();
      operands.add(left);
      operands.add(binary(operator.level + 1));
      left =
          Operators.chains(operator.symbol) ? chain(operator, operands) : pair(operator, operands);
    }
    in.ascendTo(depth);
    return left;
  }

  /** Operators whose node takes any number of operands cost no depth. */
  private Expr chain(Operator operator, List<Expr> operands) {
    while (accept(operator.level) != null) {
      operands.add(binary(operator.level + 1));
    }
    if (operator.level < COMPARISON) {
      operands.replaceAll(parser::condition);
    }
    return Operators.chain(
        operator.symbol, operands.toArray(new Expr[0]), in.locate(operator.offset));
  }

  private Expr pair(Operator operator, List<Expr> operands) {
    in.descend();
    Operator next =
        operator.level == COMPARISON || operator.level == RANGE ? accept(operator.level) : null;
    if (next != null) {
      String message =
          "'" + next.symbol + "' cannot follow '" + operator.symbol + "' without parentheses";
      throw in.error("XPST0003", message, next.offset);
    }
    return Operators.pair(
        operator.symbol,
        operands.get(0),
        operands.get(1),
        parser.context(),
        in.locate(operator.offset));
  }

  private @Nullable Operator accept(int loosest) {
    int start = in.skipSpace();
    char first = in.peek();
    if (endsOperand(first)) {
      return null;
    }
    for (int level = 0; level < LEVELS.length; level++) {
      for (String symbol : LEVELS[level]) {
        if (symbol.charAt(0) == first
            && (XmlChars.isNameStart(first) ? in.acceptWord(symbol) : in.accept(symbol))) {
          if (level >= loosest) {
            return new Operator(symbol, level, start);
          }
          in.moveTo(start);
          return null;
        }
      }
    }
    return null;
  }

  /** Most operands end so, and need not be tried against every operator. */
  private static boolean endsOperand(char next) {
    return next == 0 || next == ')' || next == ']' || next == ',';
  }

  private Expr typed() {
    Expr operand = parser.afterUnary(unary());
    if (endsOperand(in.peek())) {
      return operand;
    }
    while (in.accept("=>")) {
      in.descend();
      operand = parser.functions().arrow(operand);
    }
    int start = in.skipSpace();
    if (in.acceptWords("cast", "as")) {
      operand = cast(operand, start);
    }
    if (in.acceptWords("castable", "as")) {
      operand = new Castable(cast(operand, start));
    }
    if (in.acceptWords("treat", "as")) {
      SequenceType type = parser.types().sequenceType();
      operand =
          Typed.checked(
              operand, type, "XPDY0050", () -> "the operand of 'treat as'", in.locate(start));
    }
    return in.acceptWords("instance", "of")
        ? new InstanceOf(operand, parser.types().sequenceType())
        : operand;
  }

  private Cast cast(Expr operand, int start) {
    CastTarget target = parser.types().castTarget();
    return new Cast(operand, target, in.accept("?"), parser.context(), in.locate(start));
  }

  private Expr unary() {
    int start = in.skipSpace();
    boolean negates = in.accept("-");
    if (negates || in.accept("+")) {
      in.descend();
      return Operators.sign(negates, unary(), parser.context(), in.locate(start));
    }
    Expr source = parser.paths.path();
    while (!in.sees("!=") && in.accept("!")) {
      in.descend();
      source = new SimpleMap(source, parser.paths.path());
    }
    return source;
  }
}
