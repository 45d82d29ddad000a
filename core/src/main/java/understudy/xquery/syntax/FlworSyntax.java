package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.control.For;
import understudy.expr.lazy.Lazy;
import understudy.expr.optimize.LoopJoins;
import understudy.expr.type.Typed;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Collations;
import understudy.xdm.types.SequenceType;
import understudy.xpath.v3.Variables;
import understudy.xquery.flwor.Clause;
import understudy.xquery.flwor.CountClause;
import understudy.xquery.flwor.Flwor;
import understudy.xquery.flwor.ForClause;
import understudy.xquery.flwor.GroupClause;
import understudy.xquery.flwor.LetClause;
import understudy.xquery.flwor.OrderClause;
import understudy.xquery.flwor.WhereClause;

/** FLWOR expressions (XQuery 3.1 §3.12). */
final class FlworSyntax {
  private final QueryParser parser;
  private final QueryLexer in;
  private final Variables variables;
  private final int mark;
  private final List<Clause> clauses = new ArrayList<>();

  FlworSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
    this.variables = parser.variables();
    this.mark = variables.mark();
  }

  /** Null if none comes next. */
  @Nullable Expr flwor() {
    if (!initialClause()) {
      return null;
    }
    while (!in.acceptWord("return")) {
      if (!initialClause()) {
        laterClause();
      }
    }
    return Flwor.of(clauses, parser.single());
  }

  private boolean initialClause() {
    boolean slides = in.acceptWords("for", "sliding", "window");
    if (slides || in.acceptWords("for", "tumbling", "window")) {
      clauses.addAll(new WindowSyntax(parser).window(slides));
    } else if (in.acceptBefore("for", "$")) {
      each(this::forBinding);
    } else if (in.acceptBefore("let", "$")) {
      each(this::letBinding);
    } else {
      return false;
    }
    return true;
  }

  private void laterClause() {
    in.descend();
    if (in.acceptWord("where")) {
      where(parser.condition(parser.single()));
    } else if (in.acceptWord("count")) {
      clauses.add(new CountClause(variables.declare(parser.variableName(), Shape.NUMBER)));
    } else if (in.acceptWords("group", "by")) {
      group();
    } else if (in.acceptWords("order", "by") || in.acceptWords("stable", "order", "by")) {
      Location location = parser.here();
      List<OrderClause.Key> keys = new ArrayList<>();
      each(() -> keys.add(orderKey()));
      clauses.add(new OrderClause(keys, tuple().values().toArray(new LocalVariable[0]), location));
    } else {
      throw in.unexpected("another clause, or 'return'");
    }
  }

  /** The test may let the nearest {@code for} look its items up. */
  private void where(Expr test) {
    List<Integer> bound = new ArrayList<>();
    int at = clauses.size() - 1;
    for (;
        at >= 0 && (clauses.get(at) instanceof LetClause || clauses.get(at) instanceof WhereClause);
        at--) {
      if (clauses.get(at) instanceof LetClause let) {
        bound.add(let.slot());
      }
    }
    if (at >= 0 && clauses.get(at) instanceof ForClause loop && loop.isPlain()) {
      bound.add(0, loop.slot());
      clauses.set(
          at,
          new ForClause(
              loop.slot(), Clause.NO_SLOT, false, LoopJoins.source(loop.source(), bound, test)));
    }
    clauses.add(new WhereClause(test));
  }

  private void each(Runnable element) {
    do {
      in.descend();
      element.run();
    } while (in.accept(","));
  }

  private void forBinding() {
    QName name = parser.variableName();
    SequenceType type = parser.types().declaration();
    boolean allowsEmpty = in.acceptWords("allowing", "empty");
    QName position = in.acceptWord("at") ? parser.variableName() : null;
    if (name.equals(position)) {
      parser.refuse("XQST0089", "a variable and its position are both named $" + name, in.offset());
    }
    in.expectWord("in");
    Location location = parser.here();
    Expr source = parser.single();
    Expr items = allowsEmpty ? source : eachChecked(source, type, name, location);
    int slot = variables.declare(name, allowsEmpty ? Shape.ANY : For.itemShape(items));
    clauses.add(
        new ForClause(
            slot,
            position == null ? Clause.NO_SLOT : variables.declare(position, Shape.NUMBER),
            allowsEmpty,
            items));
    if (allowsEmpty) {
      clauses.add(check(slot, type, name, location));
    }
  }

  /** A source whose items must each be of a variable's type. */
  static Expr eachChecked(Expr source, SequenceType type, QName variable, Location location) {
    return checked(
        source,
        new SequenceType(type.itemType(), 0, type.max() == 0 ? 0 : SequenceType.MANY),
        variable,
        location);
  }

  /** A clause that does nothing but check the type of a variable. */
  static Clause check(int slot, SequenceType type, QName variable, Location location) {
    return new LetClause(
        slot, checked(new LocalVariable(slot, Shape.ANY), type, variable, location));
  }

  private static Expr checked(Expr value, SequenceType type, QName variable, Location location) {
    return Typed.checked(value, type, "XPTY0004", () -> "the variable $" + variable, location);
  }

  private void letBinding() {
    let(parser.variableName(), false);
  }

  private void let(QName name, boolean atomizes) {
    SequenceType type = parser.types().declaration();
    in.expect(":=");
    Location location = parser.here();
    Expr given = parser.single();
    Expr value =
        checked(
            atomizes ? context -> given.evaluate(context).atomize() : given, type, name, location);
    Expr bound = atomizes ? value : Lazy.of(value);
    clauses.add(new LetClause(variables.declareLazy(name, bound), bound));
  }

  private OrderClause.Key orderKey() {
    Expr value = parser.single();
    boolean isDescending = !in.acceptWord("ascending") && in.acceptWord("descending");
    boolean isEmptyGreatest =
        in.acceptWord("empty")
            ? in.choice("greatest", "least") == 0
            : parser.prolog.isEmptyGreatest;
    return new OrderClause.Key(value, isDescending, isEmptyGreatest, collation());
  }

  private Collation collation() {
    int start = in.skipSpace();
    String uri = in.acceptWord("collation") ? in.uri() : parser.context().defaultCollation();
    Collation collation = Collations.find(uri, parser.context().baseUri());
    if (collation == null) {
      throw in.error("XQST0076", "there is no collation " + uri, start);
    }
    return collation;
  }

  private void group() {
    int start = in.skipSpace();
    Map<QName, Collation> collations = new LinkedHashMap<>();
    each(
        () -> {
          QName name = parser.variableName();
          if (in.sees(":=") || in.sees("as")) {
            let(name, true);
          }
          collations.put(name, collation());
        });
    List<GroupClause.Key> keys = new ArrayList<>();
    List<GroupClause.Carried> others = new ArrayList<>();
    for (Map.Entry<QName, LocalVariable> variable : tuple().entrySet()) {
      GroupClause.Carried carried =
          new GroupClause.Carried(
              variable.getValue().slot(), variables.redeclare(variable.getKey()));
      Collation collation = collations.remove(variable.getKey());
      if (collation != null) {
        keys.add(new GroupClause.Key(carried, collation));
      } else {
        others.add(carried);
      }
    }
    for (QName stranger : collations.keySet()) {
      parser.refuse(
          "XQST0094", "$" + stranger + " is not a variable of this FLWOR expression", start);
    }
    clauses.add(new GroupClause(keys, others, in.locate(start)));
  }

  /** The variables that the clauses so far have bound, apart from those that are hidden. */
  private Map<QName, LocalVariable> tuple() {
    Map<QName, LocalVariable> tuple = new LinkedHashMap<>();
    for (QName name : variables.namesSince(mark)) {
      tuple.put(name, Objects.requireNonNull(variables.findSince(mark, name)));
    }
    return tuple;
  }
}
