package understudy.xquery.construct;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.control.Conditional;
import understudy.expr.control.For;
import understudy.expr.control.Let;
import understudy.expr.sequence.Comma;
import understudy.expr.stepwise.Machine;
import understudy.expr.stepwise.Planned;
import understudy.expr.stepwise.StepPlan;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xquery.flwor.Clause;
import understudy.xquery.flwor.Flwor;
import understudy.xquery.flwor.ForClause;
import understudy.xquery.flwor.LetClause;

/** Code that writes the content of a node. */
public interface Content {
  void write(Context context, Receiver out);

  /** As {@link #write}, in a deep recursion. The value that it gives means nothing. */
  default void start(Context context, Receiver out, Machine machine) {
    write(context, out);
    machine.give(Sequence.empty());
  }

  static Content ofText(String text) {
    return (context, out) -> out.text(text);
  }

  static Content all(List<Content> parts) {
    Content[] array = parts.toArray(new Content[0]);
    return new Content() {
      @Override
      public void write(Context context, Receiver out) {
        for (Content part : array) {
          part.write(context, out);
        }
      }

      @Override
      public void start(Context context, Receiver out, Machine machine) {
        machine.concatenate(array.length, i -> array[i].start(context, out, machine), false);
      }
    };
  }

  /**
   * The value of an expression. Nodes that it would only make to be copied are written directly.
   */
  static Content of(Expr expr, Construction rules) {
    Content direct = direct(expr, rules);
    StepPlan plan = new Planned(expr);
    return new Content() {
      @Override
      public void write(Context context, Receiver out) {
        direct.write(context, out);
      }

      @Override
      public void start(Context context, Receiver out, Machine machine) {
        machine.evaluate(
            plan,
            context,
            value -> {
              rules.append(value, out);
              machine.give(Sequence.empty());
            });
      }
    };
  }

  private static Content direct(Expr expr, Construction rules) {
    if (expr instanceof Constructor constructor && rules.preserves()) {
      return constructor;
    }
    if (expr instanceof Comma comma) {
      List<Content> parts = new ArrayList<>();
      for (Expr operand : comma.branches()) {
        parts.add(direct(operand, rules));
      }
      return all(parts);
    }
    if (expr instanceof Conditional conditional) {
      Content then = direct(conditional.then(), rules);
      Content otherwise = direct(conditional.otherwise(), rules);
      return (context, out) ->
          (conditional.test().isTrue(context) ? then : otherwise).write(context, out);
    }
    Flwor loop = asFlwor(expr);
    if (loop != null) {
      Content result = direct(loop.result(), rules);
      return (context, out) -> loop.forEachTuple(context, () -> result.write(context, out));
    }
    return (context, out) -> rules.append(expr.evaluate(context), out);
  }

  private static @Nullable Flwor asFlwor(Expr expr) {
    if (expr instanceof For loop) {
      return new Flwor(
          List.of(new ForClause(loop.slot(), Clause.NO_SLOT, false, loop.source())), loop.body());
    }
    if (expr instanceof Let let) {
      return new Flwor(List.of(new LetClause(let.slot(), let.value())), let.body());
    }
    return expr instanceof Flwor flwor ? flwor : null;
  }
}
