package understudy.expr.path;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Operands;
import understudy.expr.Rewritten;
import understudy.expr.Shape;
import understudy.xdm.Axis;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.Sequence;

/**
 * The expression {@code start/step}.
 *
 * @param inOrder whether taking the step from each start node in turn is sure to give distinct
 *     nodes in document order, so that they need be neither collected nor sorted
 */
public record Path(Expr start, Step step, boolean inOrder, Shape shape, int dependencies)
    implements NodeWalk {

  public static Expr of(Expr start, Step step) {
    if (step.axis() == Axis.CHILD && !step.isPositional()) {
      // a//b is a/descendant::b, which needs no sorting and passes over the other nodes.
      Step descendants = new Step(Axis.DESCENDANT, step.test(), step.predicates());
      if (isDoubleSlash(start)) {
        return descendants;
      }
      if (start instanceof Path path && isDoubleSlash(path.step)) {
        return of(path.start, descendants);
      }
    }
    Shape from = start.shape();
    Shape shape = shapeInOrder(from, step);
    int dependencies = start.dependencies() | (step.dependencies() & ~Depends.FOCUS);
    return new Path(start, step, shape != null, shape == null ? Shape.NODES : shape, dependencies);
  }

  /** The same path from a start that gives the same nodes. */
  public Path from(Expr equivalent) {
    return new Path(equivalent, step, inOrder, shape, dependencies);
  }

  /** The step that a path ends with; null for any other expression. */
  public static @Nullable Step lastStepOf(Expr expr) {
    Expr written = Rewritten.asWritten(expr);
    return written instanceof Path path ? path.step : written instanceof Step only ? only : null;
  }

  /** The step that {@code //} abbreviates. */
  public static Step doubleSlash() {
    return new Step(Axis.DESCENDANT_OR_SELF, NodeTest.ANY);
  }

  private static boolean isDoubleSlash(Expr expr) {
    return expr instanceof Step step
        && step.axis() == Axis.DESCENDANT_OR_SELF
        && step.test() == NodeTest.ANY
        && step.predicates().length == 0;
  }

  private static @Nullable Shape shapeInOrder(Shape from, Step step) {
    if (from == Shape.NODE) {
      return step.shape();
    }
    if (!from.isNodes()) {
      return null;
    }
    return switch (step.axis()) {
      case SELF -> from;
      case ATTRIBUTE, NAMESPACE -> Shape.PEERS;
      case CHILD -> from == Shape.PEERS ? Shape.PEERS : null;
      case DESCENDANT, DESCENDANT_OR_SELF -> from == Shape.PEERS ? Shape.NODES : null;
      default -> null;
    };
  }

  @Override
  public boolean walk(Context context, NodeSink sink) {
    if (inOrder) {
      return start.walk(context, node -> step.walkFrom(node, context, sink));
    }
    Sequence origins = start.evaluate(context);
    if (origins.size() == 1) {
      return step.walkFrom(Operands.node(origins.get(0), "XPTY0019"), context, sink);
    }
    return Operands.giveAll(Steps.fromEach(origins, step, context), sink);
  }

  @Override
  public boolean isTrue(Context context) {
    return !start.walk(context, node -> step.walkAxis(node, context, STOP));
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {start, step};
  }
}
