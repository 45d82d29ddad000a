package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.expr.control.ErrorVariables;
import understudy.expr.function.Collating;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.types.SequenceType;
import understudy.xpath.v3.Name;
import understudy.xquery.control.ByType;
import understudy.xquery.control.ByValue;
import understudy.xquery.control.Selecting;
import understudy.xquery.control.TryCatch;
import understudy.xquery.flwor.Clause;

/**
 * {@code switch}, {@code typeswitch}, {@code try}, and the expressions that merely enclose another.
 */
final class ControlSyntax {
  private final QueryParser parser;
  private final QueryLexer in;
  private final List<Expr> branches = new ArrayList<>();

  ControlSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
  }

  /** Null if none comes next. */
  @Nullable Expr control() {
    int start = in.skipSpace();
    if (in.acceptBefore("try", "{")) {
      return tryCatch();
    }
    Selecting.Selector selector =
        in.acceptBefore("switch", "(")
            ? byValue()
            : in.acceptBefore("typeswitch", "(") ? byType() : null;
    return selector == null
        ? null
        : new Selecting(selector, branches.toArray(new Expr[0]), in.locate(start));
  }

  private ByValue byValue() {
    Expr operand = parser.between("(", ")");
    List<List<Expr>> cases = new ArrayList<>();
    do {
      List<Expr> values = new ArrayList<>();
      in.expectWord("case");
      do {
        values.add(parser.single());
      } while (in.acceptWord("case"));
      cases.add(values);
      branch();
    } while (!in.acceptWord("default"));
    branch();
    return new ByValue(operand, cases, Collating.byDefault(parser.context()));
  }

  private ByType byType() {
    Expr operand = parser.between("(", ")");
    List<ByType.Case> cases = new ArrayList<>();
    do {
      in.expectWord("case");
      cases.add(typeCase(false));
    } while (!in.acceptWord("default"));
    cases.add(typeCase(true));
    return new ByType(operand, cases);
  }

  private ByType.Case typeCase(boolean isDefault) {
    int mark = parser.variables().mark();
    int slot =
        in.sees("$")
            ? parser.variables().declare(parser.variableName(), Shape.ANY)
            : Clause.NO_SLOT;
    if (slot != Clause.NO_SLOT && !isDefault) {
      in.expectWord("as");
    }
    List<SequenceType> types = new ArrayList<>();
    do {
      types.add(isDefault ? SequenceType.ANY : parser.types().sequenceType());
    } while (!isDefault && in.accept("|"));
    branch();
    parser.variables().release(mark);
    return new ByType.Case(types, slot);
  }

  private void branch() {
    in.expectWord("return");
    branches.add(parser.single());
  }

  private Expr tryCatch() {
    int outerSlots = parser.variables().slots().count();
    Expr body = parser.braced();
    int firstSlot = parser.variables().slots().count();
    for (String name : ErrorVariables.NAMES) {
      parser.variables().declare(new QName("err", Uris.ERR, name), Shape.ANY);
    }
    List<TryCatch.Handler> handlers = new ArrayList<>();
    in.expectWord("catch");
    do {
      List<NodeTest> codes = new ArrayList<>();
      do {
        codes.add(parser.types().nameTest(NodeKind.ELEMENT));
      } while (in.accept("|"));
      handlers.add(new TryCatch.Handler(codes, firstSlot, parser.braced()));
    } while (in.acceptWord("catch"));
    return new TryCatch(outerSlots, body, handlers);
  }

  /** {@code ordered}, {@code unordered}, {@code validate} or pragmas; null if none comes next. */
  @Nullable Expr enclosing() {
    int start = in.skipSpace();
    if (in.acceptBefore("ordered", "{") || in.acceptBefore("unordered", "{")) {
      return parser.braced();
    }
    if (in.acceptBefore("validate", "{")
        || in.acceptWords("validate", "lax")
        || in.acceptWords("validate", "strict")
        || (in.acceptWords("validate", "type") && in.optionalName() != null)) {
      parser.between("{", "}");
      throw in.error("XQST0075", "nothing can be validated without schemas", start);
    }
    return in.sees("(#") ? extension() : null;
  }

  /** No pragma is known, so each is passed over. */
  private Expr extension() {
    while (in.accept("(#")) {
      in.skipWhitespace();
      int start = in.offset();
      Name name = in.name();
      if (name.offset() > start
          || (!in.skipWhitespace() && !in.text().startsWith("#)", in.offset()))) {
        throw in.error("XPST0003", "a pragma begins with a name and a space", start);
      }
      parser.resolve(name, "");
      in.upTo("#)");
    }
    int start = in.skipSpace();
    if (in.accept("{") && in.sees("}")) {
      throw in.error(
          "XQST0079",
          "the pragmas are not known, and there is no expression to fall back on",
          start);
    }
    in.moveTo(start);
    return parser.braced();
  }
}
