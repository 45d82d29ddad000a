package understudy.exslt;

import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/** The least and greatest numbers among nodes. One node that is no number spoils the result. */
final class Extremes {
  private Extremes() {}

  static void register(Library lib) {
    lib.add(
        "emath:min($nodes as node()*) as xs:double",
        args -> DoubleValue.of(extreme(args.nodes(0), -1, args)));
    lib.add(
        "emath:max($nodes as node()*) as xs:double",
        args -> DoubleValue.of(extreme(args.nodes(0), 1, args)));
    lib.add("emath:lowest($nodes as node()*) as node()*", args -> holders(-1, args));
    lib.add("emath:highest($nodes as node()*) as node()*", args -> holders(1, args));
  }

  private static double extreme(Sequence nodes, int sign, Args args) {
    double best = nodes.isEmpty() ? Double.NaN : Double.NEGATIVE_INFINITY;
    for (Item node : nodes) {
      best = Math.max(best, sign * args.context().conversions().number(node));
    }
    return sign * best;
  }

  private static Sequence holders(int sign, Args args) {
    Sequence nodes = args.nodes(0);
    double best = extreme(nodes, sign, args);
    ItemBuffer holders = new ItemBuffer();
    for (Item node : nodes) {
      if (args.context().conversions().number(node) == best) {
        holders.add(node);
      }
    }
    return holders;
  }
}
