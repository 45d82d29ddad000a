package understudy.xquery.construct;

import understudy.expr.Context;
import understudy.expr.Shape;
import understudy.expr.stepwise.Machine;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Location;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.tree.SequenceCollector;

/** An expression that makes a node, other than a document. */
public record Constructor(Content events, Construction rules, Location location)
    implements Content, Stepwise {
  @Override
  public void write(Context context, Receiver out) {
    try {
      events.write(context, out);
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  @Override
  public Sequence evaluate(Context context) {
    SequenceCollector out = collector(context);
    write(context, out);
    return out.finish();
  }

  @Override
  public Shape shape() {
    return Shape.NODE;
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    return (context, machine) -> {
      SequenceCollector out = collector(context);
      machine.await(nothing -> machine.give(out.finish()));
      start(context, out, machine);
    };
  }

  @Override
  public void start(Context context, Receiver out, Machine machine) {
    machine.awaitAt(location, machine::give);
    events.start(context, out, machine);
  }

  private SequenceCollector collector(Context context) {
    return new SequenceCollector(rules.treeInfo(), rules, context.environment().limits());
  }
}
