package understudy.expr.optimize;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Variable;
import understudy.expr.index.Cache;
import understudy.expr.index.Repetition;
import understudy.expr.path.Filter;
import understudy.expr.path.Path;
import understudy.expr.path.Step;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/**
 * What the value of an expression varies with, in a form that is quick to read and compare. For
 * {@code //a/@id} that is the document, for {@code max($all/@n)} the variable, and for {@code
 * ../row} the parent. It is worked out only when the expression is evaluated a second time.
 */
final class Inputs {
  /** What no input stands for. */
  static final int UNKNOWN = Depends.POSITION | Depends.SIZE | Depends.CURRENT | Depends.OTHER;

  private static final int VARIABLE = Depends.LOCALS | Depends.CURRENT;

  /** One input. Two of its readings are equal only if they have the same effect. */
  private interface Input {
    Object read(Context context);
  }

  private final Expr expr;
  private final boolean readsOperands;
  private final Cache cache = new Cache();
  private boolean isUsed;
  private boolean isAnalyzed;
  private @Nullable List<Input> inputs;

  /**
   * With {@code readsOperands}, the side of a comparison that does not depend on the focus is an
   * input, such as {@code name(current())}. Reading one can raise an error.
   */
  Inputs(Expr expr, boolean readsOperands) {
    this.expr = expr;
    this.readsOperands = readsOperands;
  }

  /** Counts a round. Null where nothing is kept this time. */
  @Nullable Repetition repetition(Context context) {
    if (!isAnalyzed) {
      isAnalyzed = isUsed;
      isUsed = true;
      inputs = isAnalyzed ? analyze() : null;
    }
    if (inputs == null || !cache.isDue()) {
      return null;
    }
    Object[] readings = new Object[inputs.size()];
    for (int i = 0; i < readings.length; i++) {
      readings[i] = inputs.get(i).read(context);
    }
    return cache.find(readings, context);
  }

  private @Nullable List<Input> analyze() {
    List<Input> found = new ArrayList<>();
    if (Depends.on(Depends.FOCUS, expr)) {
      boolean needsItem = Depends.on(Depends.ITEM, expr);
      boolean climbs = !needsItem || startsAtParent(expr);
      found.add(
          context -> {
            Item item = context.itemOrNull();
            if (climbs && item instanceof Node node) {
              item = needsItem ? node.parent() : node.root();
            }
            return item == null ? new Object() : item;
          });
    }
    List<Expr> variables = new ArrayList<>();
    Expr lead = leftmost(expr);
    if (lead instanceof Variable) {
      // It is sure to be read. Doing so first gives a lazy variable's slot its value.
      variables.add(lead);
    }
    List<Expr> sides = readsOperands ? new ArrayList<>() : null;
    if (Depends.on(UNKNOWN & ~Depends.CURRENT, expr) || !collect(expr, variables, sides)) {
      return null;
    }
    variables.forEach(variable -> found.add(variable::evaluate));
    if (sides != null) {
      sides.forEach(side -> found.add(context -> asCompared(side.evaluate(context))));
    }
    return found;
  }

  private static Expr leftmost(Expr expr) {
    Expr[] operands = expr.operands();
    return operands.length == 0 || expr instanceof Variable || expr instanceof Step
        ? expr
        : leftmost(operands[0]);
  }

  private static Object asCompared(Sequence value) {
    Item only = value.size() == 1 ? value.get(0) : null;
    return only instanceof StringValue || only instanceof Node ? only.stringValue() : value;
  }

  /**
   * Adds the variables that an expression reads, and tells whether they are all that it reads apart
   * from the focus. Given a list for them, it adds whole sides of comparisons there instead.
   */
  static boolean collect(Expr expr, List<Expr> variables, @Nullable List<Expr> sides) {
    if (!Depends.on(VARIABLE, expr)) {
      return true;
    }
    Expr[] operands = expr.operands();
    if (expr instanceof Variable && operands.length == 0) {
      return variables.add(expr);
    }
    if (Depends.on(Depends.CURRENT & ~Depends.ofAll(operands), expr)) {
      return false;
    }
    for (Expr operand : operands) {
      if (sides != null
          && expr instanceof Comparison
          && Depends.on(VARIABLE, operand)
          && !Depends.on(Depends.FOCUS, operand)) {
        sides.add(operand);
      } else if (!collect(operand, variables, sides)) {
        return false;
      }
    }
    return operands.length > 0;
  }

  /** Whether all siblings get the same value. */
  private static boolean startsAtParent(Expr expr) {
    if (expr instanceof Step step) {
      return step.axis() == Axis.PARENT;
    }
    Expr[] operands = expr.operands();
    return (operands.length == 1 || expr instanceof Path || expr instanceof Filter)
        && startsAtParent(operands[0]);
  }
}
