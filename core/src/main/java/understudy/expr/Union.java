package understudy.expr;

import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/** A chain of {@code |}. */
public record Union(Expr[] operands) implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    ItemBuffer nodes = new ItemBuffer();
    for (Expr operand : operands) {
      if (operand instanceof Step step) {
        step.walk(context, nodes);
      } else {
        nodes.addAll(Operands.nodes(operand.evaluate(context), "XPTY0004"));
      }
    }
    return nodes.inDocumentOrder();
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

  @Override
  public int dependencies() {
    return Depends.ofAll(operands);
  }
}
