package understudy.expr;

import understudy.xdm.Item;
import understudy.xdm.ItemSink;
import understudy.xdm.Node;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** Checks that values are nodes, and gives them to those that take nodes. */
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

  /** Returns whether the sink wants more. */
  public static boolean give(Item item, NodeSink sink) {
    return !(item instanceof Node) && sink instanceof ItemSink any
        ? any.take(item)
        : sink.accept(node(item, "XPTY0019"));
  }

  public static boolean giveAll(Sequence items, NodeSink sink) {
    for (int i = 0, size = items.size(); i < size; i++) {
      if (!give(items.get(i), sink)) {
        return false;
      }
    }
    return true;
  }
}
