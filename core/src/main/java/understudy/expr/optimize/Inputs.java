package understudy.expr.optimize;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.HostVariable;
import understudy.expr.LocalVariable;
import understudy.expr.index.Cache;
import understudy.expr.index.Repetition;
import understudy.expr.path.Filter;
import understudy.expr.path.Path;
import understudy.expr.path.Step;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.Sequence;

/**
 * What the value of an expression varies with, in a form that is quick to read and compare. For
 * {@code //a/@id} that is the document, for {@code max($all/@n)} the variable, and for {@code
 * ../row} the parent. It is worked out only when the expression is evaluated a second time.
 */
final class Inputs {
  /** What no input stands for. */
  static final int UNKNOWN = Depends.POSITION | Depends.SIZE | Depends.CURRENT | Depends.OTHER;

  private final Expr expr;
  private final Cache cache = new Cache();
  private boolean isUsed;
  private boolean isAnalyzed;
  private @Nullable List<Expr> inputs;

  Inputs(Expr expr) {
    this.expr = expr;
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
    Sequence[] values = new Sequence[inputs.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = inputs.get(i).evaluate(context);
    }
    return cache.find(values, context);
  }

  private @Nullable List<Expr> analyze() {
    List<Expr> found = new ArrayList<>();
    if (Depends.on(Depends.FOCUS, expr)) {
      boolean needsItem = Depends.on(Depends.ITEM, expr);
      boolean climbs = !needsItem || startsAtParent(expr);
      found.add(
          context -> {
            Item item = context.itemOrNull();
            if (climbs && item instanceof Node node) {
              item = needsItem ? node.parent() : node.root();
            }
            // A value that equals no other, where there is nothing to go by.
            return item == null ? new ItemBuffer() : item;
          });
    }
    return !Depends.on(UNKNOWN, expr) && addVariables(expr, found) ? found : null;
  }

  /** Adds the variables that an expression reads, and tells whether all are known. */
  static boolean addVariables(Expr expr, List<Expr> variables) {
    if (!Depends.on(Depends.LOCALS, expr)) {
      return true;
    }
    if (expr instanceof LocalVariable || expr instanceof HostVariable) {
      return variables.add(expr);
    }
    Expr[] operands = expr.operands();
    for (Expr operand : operands) {
      if (!addVariables(operand, variables)) {
        return false;
      }
    }
    return operands.length > 0;
  }

  /** Whether all siblings get the same value. */
  static boolean startsAtParent(Expr expr) {
    if (expr instanceof Step step) {
      return step.axis() == Axis.PARENT;
    }
    Expr[] operands = expr.operands();
    return (operands.length == 1 || expr instanceof Path || expr instanceof Filter)
        && startsAtParent(operands[0]);
  }
}
