package understudy.expr;

import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** Checks that values are nodes. */
public final class Operands {
  private Operands() {}

  public static Node node(Item item, String errorCode) {
    if (item instanceof Node node) {
      return node;
    }
    throw new XdmError(errorCode, "expected nodes, but found " + item.describe());
  }

  public static Sequence nodes(Sequence items, String errorCode) {
    for (int i = 0, size = items.size(); i < size; i++) {
      node(items.get(i), errorCode);
    }
    return items;
  }
}
