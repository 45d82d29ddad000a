package understudy.expr.stepwise;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Operands;
import understudy.expr.path.Exists;
import understudy.expr.path.Filter;
import understudy.expr.path.Head;
import understudy.expr.path.Path;
import understudy.expr.path.Predicate;
import understudy.expr.path.SimpleMap;
import understudy.expr.path.Slash;
import understudy.expr.path.Step;
import understudy.expr.path.Union;
import understudy.xdm.IntegerValue;
import understudy.xdm.Location;
import understudy.xdm.Sequence;

/** The plans of paths, filters and their like. */
final class PathPlans {
  private PathPlans() {}

  /** Null for any other expression. */
  static @Nullable StepPlan of(Expr expr, boolean isFirstEnough) {
    if (expr instanceof SimpleMap map) {
      return mapping(Plans.of(map.source()), Plans.of(map.body(), isFirstEnough), isFirstEnough);
    }
    if (expr instanceof Slash slash) {
      StepPlan start = then(Plans.of(slash.start()), nodes -> Operands.nodes(nodes, "XPTY0019"));
      return then(mapping(start, Plans.of(slash.next()), false), Slash::ordered);
    }
    if (expr instanceof Path path) {
      return Plans.mayCall(path.step())
          ? of(new Slash(path.start(), path.step(), Location.UNKNOWN), false)
          : replacing(Plans.of(path.start()), start -> Path.of(start, path.step()));
    }
    if (expr instanceof Step step && !step.axis().isReverse()) {
      Expr nodes = new Step(step.axis(), step.test());
      for (Predicate predicate : step.predicates()) {
        nodes = new Filter(nodes, predicate);
      }
      return Plans.of(nodes, isFirstEnough);
    }
    if (expr instanceof Union union) {
      return Plans.after(
          union.operands(),
          (values, context, machine) -> machine.give(new Union(values).evaluate(context)));
    }
    if (expr instanceof Head head) {
      return replacing(Plans.of(head.operand(), true), Head::new);
    }
    if (expr instanceof Exists exists) {
      return replacing(
          Plans.of(exists.operand(), true), value -> new Exists(value, exists.wanted()));
    }
    return expr instanceof Filter filter ? filtering(filter, isFirstEnough) : null;
  }

  private static StepPlan filtering(Filter filter, boolean isFirstEnough) {
    Predicate predicate = filter.predicate();
    Expr test = predicate.test();
    if (predicate.isBounded() || !Plans.mayCall(test)) {
      boolean picksFirst =
          test instanceof Literal literal
              && literal.value() instanceof IntegerValue index
              && index.intValue() == 1;
      return replacing(Plans.of(filter.base(), picksFirst), base -> new Filter(base, predicate));
    }
    StepPlan verdict = Plans.of(test);
    StepPlan itemIfSelected =
        (focus, machine) ->
            machine.evaluate(
                verdict,
                focus,
                value ->
                    machine.give(
                        Predicate.selects(value, focus.position())
                            ? focus.item()
                            : Sequence.empty()));
    return mapping(Plans.of(filter.base()), itemIfSelected, isFirstEnough);
  }

  private static StepPlan mapping(StepPlan source, StepPlan body, boolean isFirstEnough) {
    return (context, machine) ->
        machine.evaluate(
            source,
            context,
            items -> {
              Context focus = context.copy();
              int size = items.size();
              machine.concatenate(
                  size,
                  i -> machine.become(body, focus.focus(items.get(i), i + 1, size)),
                  isFirstEnough);
            });
  }

  private static StepPlan then(StepPlan operand, UnaryOperator<Sequence> change) {
    return (context, machine) ->
        machine.evaluate(operand, context, value -> machine.give(change.apply(value)));
  }

  private static StepPlan replacing(StepPlan operand, UnaryOperator<Expr> around) {
    return (context, machine) ->
        machine.evaluate(
            operand,
            context,
            value -> machine.give(around.apply(new Literal(value)).evaluate(context)));
  }
}
