package understudy.exslt;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.Sequence;

/** EXSLT's sets module. */
final class NodeSets {
  private static final String TWO_SETS = "($first as node()*, $second as node()*) as ";

  private NodeSets() {}

  static void register(Library lib) {
    lib.add("set:difference" + TWO_SETS + "node()*", args -> byMembership(args, false));
    lib.add("set:intersection" + TWO_SETS + "node()*", args -> byMembership(args, true));
    lib.add(
        "set:has-same-node" + TWO_SETS + "xs:boolean",
        args -> BooleanValue.of(!byMembership(args, true).isEmpty()));
    lib.add("set:leading" + TWO_SETS + "node()*", args -> beside(args, -1));
    lib.add("set:trailing" + TWO_SETS + "node()*", args -> beside(args, 1));
    lib.add("set:distinct($nodes as node()*) as node()*", NodeSets::distinct);
  }

  private static Sequence keep(Sequence nodes, Predicate<Node> test) {
    ItemBuffer kept = new ItemBuffer();
    for (Item node : nodes) {
      if (test.test((Node) node)) {
        kept.add(node);
      }
    }
    return kept;
  }

  private static Sequence byMembership(Args args, boolean wanted) {
    Set<Item> second = new HashSet<>();
    args.nodes(1).forEach(second::add);
    return keep(args.nodes(0), node -> second.contains(node) == wanted);
  }

  /** The nodes on one side of the second set's first node, which must be among them. */
  private static Sequence beside(Args args, int side) {
    Sequence nodes = args.nodes(0);
    Node mark = args.node(1);
    if (mark == null) {
      return nodes;
    }
    boolean hasMark = !keep(nodes, mark::equals).isEmpty();
    return keep(nodes, node -> hasMark && Integer.signum(node.compareOrder(mark)) == side);
  }

  private static Sequence distinct(Args args) {
    Set<String> seen = new HashSet<>();
    return keep(args.nodes(0), node -> seen.add(node.stringValue()));
  }
}
