package understudy.expr.path;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Operands;
import understudy.expr.Shape;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.NodeTest;
import understudy.xdm.Sequence;

/** A chain of {@code |}. */
public final class Union implements Expr {
  private final Expr[] operands;

  /**
   * For a union such as {@code @*|node()}, a step for the attributes and one for the children,
   * which give its nodes in order.
   */
  private final Step @Nullable [] merged;

  public Union(Expr[] operands) {
    this.operands = operands;
    this.merged = merge(operands);
  }

  private static Step @Nullable [] merge(Expr[] operands) {
    NodeTest attributes = null;
    NodeTest children = null;
    for (Expr operand : operands) {
      if (!(operand instanceof Step step && step.predicates().length == 0)) {
        return null;
      }
      if (step.axis() == Axis.ATTRIBUTE) {
        attributes = step.test().or(attributes);
      } else if (step.axis() == Axis.CHILD) {
        children = step.test().or(children);
      } else {
        return null;
      }
    }
    Step ofAttributes = attributes == null ? null : new Step(Axis.ATTRIBUTE, attributes);
    Step ofChildren = children == null ? null : new Step(Axis.CHILD, children);
    return ofAttributes == null || ofChildren == null
        ? new Step[] {ofAttributes == null ? ofChildren : ofAttributes}
        : new Step[] {ofAttributes, ofChildren};
  }

  @Override
  public Expr[] operands() {
    return operands;
  }

  @Override
  public Sequence evaluate(Context context) {
    ItemBuffer nodes = new ItemBuffer();
    for (Expr operand : merged == null ? operands : merged) {
      if (operand instanceof Step step) {
        step.walk(context, nodes);
      } else {
        nodes.addAll(Operands.nodes(operand.evaluate(context), "XPTY0004"));
      }
    }
    return merged == null ? nodes.inDocumentOrder() : nodes;
  }

  @Override
  public boolean isTrue(Context context) {
    for (Expr operand : operands) {
      Item first = operand.first(context);
      if (first != null) {
        return Operands.node(first, "XPTY0004").isTrue();
      }
    }
    return false;
  }

  @Override
  public Shape shape() {
    return Shape.NODES;
  }
}
