package understudy.xquery.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.types.SequenceType;
import understudy.xquery.flwor.Clause;
import understudy.xquery.flwor.WindowClause;

/** The window clause (XQuery 3.1 §3.12.4). */
final class WindowSyntax {
  private final QueryParser parser;
  private final QueryLexer in;
  private final Set<QName> names = new HashSet<>();

  WindowSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
  }

  /** What follows the word {@code window}: the clause, and one that checks its variable. */
  List<Clause> window(boolean slides) {
    Location location = parser.here();
    QName name = newName();
    SequenceType type = parser.types().declaration();
    in.expectWord("in");
    Expr source = parser.single();
    in.expectWord("start");
    WindowClause.Condition start = condition();
    boolean needsEnd = in.acceptWords("only", "end");
    WindowClause.Condition end = needsEnd || in.acceptWord("end") ? condition() : null;
    if (slides && end == null) {
      throw in.unexpected("'end'");
    }
    int slot = parser.variables().declare(name, Shape.ANY);
    return List.of(
        new WindowClause(slides, slot, source, start, end, needsEnd),
        FlworSyntax.check(slot, type, name, location));
  }

  private WindowClause.Condition condition() {
    int current = variableIf(in.sees("$"));
    int position = variableIf(in.acceptWord("at"));
    int previous = variableIf(in.acceptWord("previous"));
    int next = variableIf(in.acceptWord("next"));
    in.expectWord("when");
    return new WindowClause.Condition(current, position, previous, next, parser.single());
  }

  private int variableIf(boolean isThere) {
    return isThere ? parser.variables().declare(newName(), Shape.ANY) : Clause.NO_SLOT;
  }

  private QName newName() {
    int start = in.skipSpace();
    QName name = parser.variableName();
    if (!names.add(name)) {
      parser.refuse("XQST0103", "two variables of this window are named $" + name, start);
    }
    return name;
  }
}
