package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;

/** The expression {@code /}. */
public record Root() implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    Node root = context.node().root();
    return root.kind() == NodeKind.DOCUMENT ? root : context.environment().documentFor(root);
  }

  @Override
  public Shape shape() {
    return Shape.NODE;
  }

  @Override
  public int dependencies() {
    return Depends.ROOT;
  }
}
