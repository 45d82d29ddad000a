package understudy.expr.optimize;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import understudy.expr.ContextItem;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.expr.Streamed;
import understudy.expr.Variable;
import understudy.expr.path.Filter;
import understudy.expr.path.Path;
import understudy.expr.path.Predicate;
import understudy.expr.path.Step;
import understudy.xdm.Axis;

/**
 * The rewrites of every version of XPath. A parser passes each path and call through here. Nothing
 * is known of loops at that point, so a rewrite only marks a place where work may be repeated, and
 * the run decides.
 */
public final class Optimizer {
  /** What can differ between two evaluations of a predicate on one item. */
  private static final int VARYING = Depends.LOCALS | Depends.CURRENT | Depends.OTHER;

  private Optimizer() {}

  /** Takes a whole path or filter expression; any other comes back as it is. */
  public static Expr path(Expr expr) {
    if (expr instanceof Path path) {
      // One node's attribute is found faster than a kept value is.
      boolean isQuick =
          path.step().axis() == Axis.ATTRIBUTE
              && path.start().shape() == Shape.NODE
              && !(path.start() instanceof Path || path.start() instanceof Filter);
      if (!isQuick && isSteady(path)) {
        return new Hoisted(path);
      }
      Expr start = path(path.start());
      return searched(start == path.start() ? path : path.from(start), path.step());
    }
    if (expr instanceof Filter filter) {
      return filtered(filter);
    }
    return expr instanceof Step step ? searched(step, step) : expr;
  }

  /** Takes a call of a library function. */
  public static Expr call(Expr call, String name) {
    if (!readsAllOfItsInput(name) || Depends.on(Depends.OTHER, call)) {
      return call;
    }
    Expr[] arguments = call.operands();
    if (!name.equals("fn:count")) {
      return hoisted(call);
    }
    Expr count = AxisCount.of(call, arguments[0]);
    return count != null ? count : arguments[0] instanceof Variable ? call : hoisted(call);
  }

  private static boolean readsAllOfItsInput(String name) {
    return " fn:avg fn:count fn:distinct-values fn:max fn:min fn:reverse fn:sort fn:string-join fn:string-to-codepoints fn:sum fn:tokenize map:keys map:merge "
        .contains(" " + name + " ");
  }

  /** An expression that keeps its value while its inputs stay the same. */
  public static Expr hoisted(Expr expr) {
    return Depends.on(Inputs.UNKNOWN, expr) ? expr : new Hoisted(expr);
  }

  /** Whether it selects from the root, the parent or a variable, in a way that does not vary. */
  private static boolean isSteady(Expr expr) {
    if (!Depends.on(~Depends.ROOT, expr)) {
      return true;
    }
    if (expr instanceof Path path) {
      return !Depends.on(VARYING, path.step())
          && !AxisCount.runsAlong(path.step().axis())
          && isSteady(path.start());
    }
    if (expr instanceof Filter filter) {
      return !varies(filter.predicate()) && isSteady(filter.base());
    }
    return expr instanceof Step step
        ? step.axis() == Axis.PARENT && !Depends.on(VARYING, step)
        : !Depends.on(Inputs.UNKNOWN | Depends.ITEM, expr);
  }

  private static Expr filtered(Filter filter) {
    Predicate predicate = filter.predicate();
    if (!predicate.isBounded() && isSteady(filter)) {
      return new Hoisted(filter);
    }
    Expr base = path(filter.base());
    Expr plain = base == filter.base() ? filter : new Filter(base, predicate);
    if (base instanceof ContextItem || base.shape() == Shape.NODE || !varies(predicate)) {
      return plain;
    }
    Equation equation = equation(predicate);
    return equation != null
            || (predicate.isBounded() && (base instanceof Streamed || base.shape().isNodes()))
        ? new Search(plain, base, equation, false, predicate)
        : plain;
  }

  private static Expr searched(Expr plain, Step step) {
    Predicate[] all = step.predicates();
    Axis axis = step.axis();
    int split =
        axis == Axis.SELF || axis.isReverse() || AxisCount.runsAlong(axis) ? -1 : split(all);
    if (split < 0) {
      return plain;
    }
    Predicate[] rest = Arrays.copyOfRange(all, split, all.length);
    boolean isPositional = new Step(axis, step.test(), rest).isPositional();
    if (isPositional && axis != Axis.CHILD) {
      return plain;
    }
    Step bare = new Step(axis, step.test(), Arrays.copyOfRange(all, 0, split));
    Equation equation = equation(rest[0]);
    Expr fromFocus = new Search(step, bare, equation, isPositional, rest);
    if (!(plain instanceof Path path)) {
      return fromFocus;
    }
    Step before = Path.lastStepOf(path.start());
    // A start that may be long is better walked than evaluated whole.
    boolean isShort =
        before == null || !(AxisCount.runsAlong(before.axis()) || before.axis() == Axis.DESCENDANT);
    return new Search(
        isShort ? new FromOneNode(path, fromFocus) : path,
        Path.of(path.start(), bare),
        equation,
        isPositional,
        rest);
  }

  /**
   * How many predicates go into the candidates: those before the first that can look its items up,
   * or else before the last that varies. It is negative if there is nothing to gain.
   */
  private static int split(Predicate[] predicates) {
    int last = -1;
    for (int i = 0; i < predicates.length; i++) {
      if (varies(predicates[i])) {
        if (predicates[i].isBounded() || equation(predicates[i]) != null) {
          return i;
        }
        last = i;
      }
    }
    return last > 0 ? last : -1;
  }

  private static boolean varies(Predicate predicate) {
    return (predicate.outerDependencies() & VARYING) != 0;
  }

  private static @Nullable Equation equation(Predicate predicate) {
    return predicate.isPositional()
        ? null
        : Equation.in(
            predicate.test(),
            Equation.IN_FOCUS,
            (key, wanted) ->
                Depends.on(Depends.ITEM, key)
                    && !Depends.on(VARYING, key)
                    && Depends.on(VARYING, wanted)
                    && Depends.isSameForAllItems(wanted));
  }
}
