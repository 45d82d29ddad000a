package understudy.expr.sequence;

import java.util.List;
import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Streamed;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;
import understudy.xdm.SequenceBuilder;

/** The expression {@code a, b, c}. */
public record Comma(Expr[] branches) implements Branching, Streamed, Stepwise {
  public static final Expr EMPTY = new Literal(Sequence.empty());

  public static Expr of(List<Expr> operands) {
    if (operands.size() < 2) {
      return operands.isEmpty() ? EMPTY : operands.get(0);
    }
    Expr[] branches = operands.toArray(new Expr[0]);
    ItemBuffer constants = new ItemBuffer();
    for (Expr branch : branches) {
      if (!(branch instanceof Literal literal && literal.value() instanceof Item item)) {
        return new Comma(branches);
      }
      constants.add(item);
    }
    return new Literal(constants);
  }

  @Override
  public Sequence evaluate(Context context) {
    SequenceBuilder items = new SequenceBuilder();
    for (Expr operand : branches) {
      items.add(operand.evaluate(context));
    }
    return items.build();
  }

  @Override
  public boolean walk(Context context, NodeSink sink) {
    for (Expr operand : branches) {
      if (!operand.walk(context, sink)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Expr[] operands() {
    return branches;
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    StepPlan[] parts = Plans.ofEach(branches, branch -> Plans.of(branch, isFirstEnough));
    return (context, machine) ->
        machine.concatenate(parts.length, i -> machine.become(parts[i], context), isFirstEnough);
  }
}
