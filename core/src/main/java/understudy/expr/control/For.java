package understudy.expr.control;

import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.expr.Streamed;
import understudy.expr.sequence.Range;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.ItemBuffer;
import understudy.xdm.ItemSink;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/** The expression {@code for $x in source return body}. */
public record For(int slot, Expr source, Expr body) implements Branching, Streamed, Stepwise {
  /** The shape of a variable that takes each item of the source in turn. */
  public static Shape itemShape(Expr source) {
    Shape shape = source.shape();
    return shape.isNodes() ? Shape.NODE : source instanceof Range ? Shape.NUMBER : shape;
  }

  @Override
  public Sequence evaluate(Context context) {
    Sequence items = source.evaluate(context);
    ItemBuffer results = new ItemBuffer();
    for (int i = 0, size = items.size(); i < size; i++) {
      context.bind(slot, items.get(i));
      results.addAll(body.evaluate(context));
    }
    return results;
  }

  @Override
  public boolean walk(Context context, NodeSink sink) {
    ItemSink round =
        item -> {
          context.bind(slot, item);
          return body.walk(context, sink);
        };
    return source.walk(context, round);
  }

  @Override
  public Expr[] branches() {
    return new Expr[] {body};
  }

  @Override
  public int dependencies() {
    return Depends.ofAll(source, body);
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    StepPlan all = Plans.of(source);
    StepPlan round = Plans.of(body, isFirstEnough);
    return (context, machine) ->
        machine.evaluate(
            all,
            context,
            items ->
                machine.concatenate(
                    items.size(),
                    i -> {
                      context.bind(slot, items.get(i));
                      machine.become(round, context);
                    },
                    isFirstEnough));
  }
}
