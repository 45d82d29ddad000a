package understudy.expr.optimize;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.ContextItem;
import understudy.expr.Expr;
import understudy.expr.Rewritten;
import understudy.expr.Shape;
import understudy.expr.index.Repetition;
import understudy.expr.path.OrderedNodes;
import understudy.expr.path.Path;
import understudy.expr.path.Root;
import understudy.expr.path.Step;
import understudy.xdm.Axis;
import understudy.xdm.IntegerValue;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * {@code count(preceding-sibling::a)}, and the same for the other axes that run along a document. A
 * loop keeps all such nodes of the parent or the document, and finds each origin's place in them.
 */
final class AxisCount implements Rewritten {
  private final Expr original;
  private final Expr start;
  private final Axis axis;
  private final boolean isWide;
  private final Expr peers;
  private final Inputs inputs;

  private AxisCount(Expr original, Expr start, Step step) {
    this.original = original;
    this.start = start;
    this.axis = step.axis();
    this.isWide = axis == Axis.PRECEDING || axis == Axis.FOLLOWING;
    this.peers =
        Path.of(
            isWide ? new Root() : new Step(Axis.PARENT, NodeTest.ANY),
            new Step(isWide ? Axis.DESCENDANT : Axis.CHILD, step.test(), step.predicates()));
    this.inputs = new Inputs(peers, true);
  }

  /** Null unless the argument of the call ends in such a step. */
  static @Nullable Expr of(Expr call, Expr argument) {
    Step step = Path.lastStepOf(argument);
    return step == null || !runsAlong(step.axis()) || step.isPositional()
        ? null
        : new AxisCount(
            call,
            Rewritten.asWritten(argument) instanceof Path path
                ? path.start()
                : new ContextItem(Shape.ANY),
            step);
  }

  static boolean runsAlong(Axis axis) {
    return axis == Axis.FOLLOWING_SIBLING
        || axis == Axis.FOLLOWING
        || axis == Axis.PRECEDING_SIBLING
        || axis == Axis.PRECEDING;
  }

  @Override
  public Expr original() {
    return original;
  }

  @Override
  public Sequence evaluate(Context context) {
    try {
      Sequence origins = start.evaluate(context);
      if (origins.size() == 1
          && origins.get(0) instanceof Node node
          && !OrderedNodes.isAttached(node)
          && (!isWide || node.root().kind() == NodeKind.DOCUMENT)) {
        Context focus = context.copy().focus(node, 1, 1);
        Repetition known = inputs.repetition(focus);
        if (known != null && known.isFrequent()) {
          return IntegerValue.of(count(known.valueOf(peers, focus), node));
        }
      }
    } catch (XdmError error) {
      // A predicate may fail on a node that the original does not reach.
      return original.evaluate(context);
    }
    return original.evaluate(context);
  }

  private int count(Sequence nodes, Node origin) {
    if (!axis.isReverse()) {
      Node end = origin.lastDescendantOrSelf();
      return nodes.size()
          - OrderedNodes.countBefore(nodes, end)
          - (OrderedNodes.contains(nodes, end) ? 1 : 0);
    }
    int count = OrderedNodes.countBefore(nodes, origin);
    for (Node above = origin.parent();
        axis == Axis.PRECEDING && above != null;
        above = above.parent()) {
      count -= OrderedNodes.contains(nodes, above) ? 1 : 0;
    }
    return count;
  }
}
