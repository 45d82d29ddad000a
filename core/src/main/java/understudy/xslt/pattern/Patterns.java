package understudy.xslt.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Rewritten;
import understudy.expr.path.Path;
import understudy.expr.path.Root;
import understudy.expr.path.Step;
import understudy.expr.path.Union;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;

/** Reads an expression as a pattern, which is matched from its last step upwards. */
public final class Patterns {
  private Patterns() {}

  /** The operands of a union, however nested; any other expression by itself. */
  public static List<Expr> alternatives(Expr expr) {
    List<Expr> alternatives = new ArrayList<>();
    if (expr instanceof Union union) {
      for (Expr operand : union.operands()) {
        alternatives.addAll(alternatives(operand));
      }
    } else {
      alternatives.add(expr);
    }
    return alternatives;
  }

  /** {@code other} reads whatever is neither a path, a downward step nor {@code /}. */
  public static Pattern of(Expr expr, Function<Expr, Pattern> other) {
    if (expr instanceof Rewritten rewritten) {
      return of(rewritten.original(), other);
    }
    if (expr instanceof Root) {
      return document(-0.5);
    }
    if (expr instanceof Step step && leadsDown(step)) {
      return new StepPattern(null, step);
    }
    if (expr instanceof Path path && leadsDown(path.step())) {
      return new StepPattern(of(path.start(), other), path.step());
    }
    return other.apply(expr);
  }

  /** The pattern {@code /}, whose default priority changed in XSLT 2.0. */
  public static Pattern document(double priority) {
    return new DocumentPattern(priority);
  }

  public static boolean leadsDown(Step step) {
    return step.axis().ordinal() <= Axis.DESCENDANT_OR_SELF.ordinal();
  }

  private record DocumentPattern(double priority) implements Pattern {
    @Override
    public boolean matches(Item item, Context context) {
      return item instanceof Node node && node.kind() == NodeKind.DOCUMENT;
    }

    @Override
    public NodeTest test() {
      return NodeTest.of(NodeKind.DOCUMENT);
    }
  }
}
