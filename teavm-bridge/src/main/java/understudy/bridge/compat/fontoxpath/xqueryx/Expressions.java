package understudy.bridge.compat.fontoxpath.xqueryx;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;
import understudy.xpath.v3.Lexer;
import understudy.xpath.v3.StandardContext;

/** Reads XPath 3.1, from a whole expression down to the operands of {@code !}. */
final class Expressions {
  /** Each operator and its element, from the loosest binding to the tightest. */
  private static final List<String> BINARY =
      List.of(
          "or orOp",
          "and andOp",
          "<< nodeBeforeOp >> nodeAfterOp <= lessThanOrEqualOp >= greaterThanOrEqualOp != notEqualOp"
              + " = equalOp < lessThanOp > greaterThanOp is isOp"
              + " eq eqOp ne neOp lt ltOp le leOp gt gtOp ge geOp",
          "|| stringConcatenateOp",
          "to rangeSequenceExpr",
          "+ addOp - subtractOp",
          "* multiplyOp div divOp idiv idivOp mod modOp",
          "| unionOp union unionOp",
          "intersect intersectOp except exceptOp");

  private final Lexer in;
  private final Types types;
  private final Primaries primaries;
  private final Paths paths;

  private Expressions(String text) {
    in = new Lexer(text, 0, new StandardContext());
    types = new Types(in);
    primaries = new Primaries(in, this, types);
    paths = new Paths(in, primaries, types);
  }

  static Tag parse(String text) {
    Expressions reader = new Expressions(text);
    Tag tree = reader.sequence();
    if (!reader.in.atEnd()) {
      throw reader.in.unexpected("an operator of XPath");
    }
    return tree;
  }

  Tag sequence() {
    Tag sequence = new Tag("sequenceExpr");
    do {
      sequence.add(single());
    } while (in.accept(","));
    return sequence.children.size() == 1 ? sequence.child(0) : sequence;
  }

  Tag single() {
    int depth = in.descend();
    Tag expression;
    if (in.acceptBefore("if", "(")) {
      expression = new Tag("ifThenElseExpr", new Tag("ifClause", primaries.enclosed("(", ")")));
      expression.add(after("then", "thenClause")).add(after("else", "elseClause"));
    } else if (in.acceptBefore("for", "$")) {
      expression = flwor("for", "in");
    } else if (in.acceptBefore("let", "$")) {
      expression = flwor("let", ":=");
    } else if (in.acceptBefore("some", "$")) {
      expression = quantified("some");
    } else {
      expression = in.acceptBefore("every", "$") ? quantified("every") : binary(0);
    }
    in.ascendTo(depth);
    return expression;
  }

  private Tag after(String token, String kind) {
    if (!accept(token)) {
      throw in.unexpected("'" + token + "'");
    }
    return new Tag(kind, single());
  }

  private boolean accept(String token) {
    boolean isPartOfAnother = token.equals("|") && in.sees("||");
    return XmlChars.isNameStart(token.charAt(0))
        ? in.acceptWord(token)
        : !isPartOfAnother && in.accept(token);
  }

  private Tag flwor(String keyword, String binder) {
    Tag clause =
        bindings(new Tag(keyword + "Clause"), keyword + "ClauseItem", binder, keyword + "Expr");
    return new Tag("flworExpr", clause, after("return", "returnClause"));
  }

  private Tag quantified(String quantifier) {
    Tag expression = new Tag("quantifiedExpr", Tag.ofText("quantifier", quantifier));
    return bindings(expression, "quantifiedExprInClause", "in", "sourceExpr")
        .add(after("satisfies", "predicateExpr"));
  }

  private Tag bindings(Tag holder, String kind, String binder, String valueKind) {
    do {
      in.expect("$");
      Tag variable = new Tag("typedVariableBinding", Tag.ofName("varName", in.name()));
      holder.add(new Tag(kind, variable, after(binder, valueKind)));
    } while (in.accept(","));
    return holder;
  }

  private Tag binary(int level) {
    if (level == BINARY.size()) {
      return typed();
    }
    int depth = in.depth();
    Tag left = binary(level + 1);
    for (String kind = operator(level); kind != null; kind = operator(level)) {
      in.descend();
      boolean isRange = kind.equals("rangeSequenceExpr");
      left =
          new Tag(
              kind,
              new Tag(isRange ? "startExpr" : "firstOperand", left),
              new Tag(isRange ? "endExpr" : "secondOperand", binary(level + 1)));
    }
    in.ascendTo(depth);
    return left;
  }

  private @Nullable String operator(int level) {
    List<String> pairs = Whitespace.tokens(BINARY.get(level));
    for (int i = 0; i < pairs.size(); i += 2) {
      if (accept(pairs.get(i))) {
        return pairs.get(i + 1);
      }
    }
    return null;
  }

  private Tag typed() {
    Tag value = unary();
    while (in.accept("=>")) {
      in.descend();
      Tag function =
          in.sees("$") || in.sees("(") ? primaries.primary() : Tag.ofName("EQName", in.name());
      value = new Tag("arrowExpr", new Tag("argExpr", value), function, primaries.arguments());
    }
    if (in.acceptWords("cast", "as")) {
      value = new Tag("castExpr", new Tag("argExpr", value), types.single());
    }
    if (in.acceptWords("castable", "as")) {
      value = new Tag("castableExpr", new Tag("argExpr", value), types.single());
    }
    if (in.acceptWords("treat", "as")) {
      value = new Tag("treatExpr", new Tag("argExpr", value), types.sequence("sequenceType"));
    }
    if (in.acceptWords("instance", "of")) {
      value = new Tag("instanceOfExpr", new Tag("argExpr", value), types.sequence("sequenceType"));
    }
    return value;
  }

  private Tag unary() {
    String kind = in.accept("-") ? "unaryMinusOp" : in.accept("+") ? "unaryPlusOp" : null;
    if (kind != null) {
      in.descend();
      return new Tag(kind, new Tag("operand", unary()));
    }
    Tag first = paths.path();
    Tag map = new Tag("simpleMapExpr", Paths.asPath(first));
    while (!in.sees("!=") && in.accept("!")) {
      map.add(Paths.asPath(paths.path()));
    }
    return map.children.size() == 1 ? first : map;
  }
}
