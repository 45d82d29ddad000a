package understudy.xslt.pattern;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.path.Predicate;
import understudy.expr.path.Step;
import understudy.xdm.Axis;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;

/** Matches the nodes that a step selects from some node that matches the pattern before it. */
final class StepPattern implements Pattern {
  private final @Nullable Pattern before;
  private final Step step;
  private final Axis axis;

  /** Whether the test says all, as it does in most patterns. */
  private final boolean isOnlyTest;

  private final @Nullable Selection byPosition;

  StepPattern(@Nullable Pattern before, Step step) {
    this.before = before;
    this.step = step;
    this.axis = step.axis();
    NodeKind kind = step.test().kind();
    this.isOnlyTest =
        before == null && step.predicates().length == 0 && kind != null && isOnAxis(kind);
    this.byPosition = step.isPositional() ? new Selection(step) : null;
  }

  @Override
  public boolean matches(Item item, Context context) {
    if (!(item instanceof Node node && step.test().matches(node))) {
      return false;
    }
    if (isOnlyTest) {
      return true;
    }
    if (!isOnAxis(node.kind())) {
      return false;
    }
    if (before == null && byPosition == null) {
      return passesPredicates(node, context);
    }
    boolean includesSelf = axis == Axis.SELF || axis == Axis.DESCENDANT_OR_SELF;
    boolean climbs = axis == Axis.DESCENDANT || axis == Axis.DESCENDANT_OR_SELF;
    Node origin = includesSelf ? node : node.parent();
    if (origin == null) {
      // A node without a parent is the first and last on its axis.
      return before == null && passesPredicates(node, context);
    }
    for (; origin != null; origin = climbs ? origin.parent() : null) {
      if (before == null || before.matches(origin, context)) {
        if (byPosition == null) {
          return passesPredicates(node, context);
        }
        BooleanValue verdict = verdict(node, context);
        if (verdict != null) {
          return verdict.isTrue();
        }
        if (byPosition.contains(origin, node, context)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOnAxis(NodeKind kind) {
    if (axis == Axis.CHILD || axis == Axis.DESCENDANT) {
      return kind == NodeKind.DOCUMENT
          ? step.test().kind() == kind
          : kind != NodeKind.ATTRIBUTE && kind != NodeKind.NAMESPACE;
    }
    return axis == Axis.SELF || axis == Axis.DESCENDANT_OR_SELF || kind == axis.principalKind();
  }

  /**
   * A predicate such as {@code [f(.)]} might give a position, but seldom does. Null if one does.
   */
  private @Nullable BooleanValue verdict(Node node, Context context) {
    for (Predicate predicate : step.predicates()) {
      BooleanValue verdict = predicate.verdict(context.copy().focus(node, 1, 1));
      if (verdict != BooleanValue.TRUE) {
        return verdict;
      }
    }
    return BooleanValue.TRUE;
  }

  private boolean passesPredicates(Node node, Context context) {
    for (Predicate predicate : step.predicates()) {
      if (!predicate.accepts(context.copy().focus(node, 1, 1))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public NodeTest test() {
    return step.test();
  }

  @Override
  public double priority() {
    return before == null && step.predicates().length == 0 ? step.test().priority() : 0.5;
  }
}
