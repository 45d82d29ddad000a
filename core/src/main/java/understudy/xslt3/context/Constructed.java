package understudy.xslt3.context;

import java.util.Arrays;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr3.Comma;
import understudy.expr3.Conditional;
import understudy.expr3.Let;
import understudy.tree.Collector;
import understudy.tree.ContentRules;
import understudy.tree.SequenceCollector;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.Assign;
import understudy.xslt.instruction.Capture;
import understudy.xslt.instruction.Choose;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/** The sequence that a body constructs, where an expression is needed. */
public record Constructed(Instruction body, TreeInfo info) implements Expr {
  /**
   * Where a body only binds, chooses and selects, it becomes a plain expression. That needs no
   * collector, and lets a function's last call be a tail call.
   */
  public static Expr of(Block body, StyleElement origin) {
    return lower(body, 0, TreeInfo.temporary(origin.baseUri()));
  }

  /** Whether the body constructs nothing and calls no template. */
  public static boolean isExpression(Instruction instruction) {
    Instruction[] parts =
        instruction instanceof Block block
            ? block.steps()
            : instruction instanceof Choose choose ? choose.bodies() : null;
    if (parts == null) {
      return instruction instanceof Assign || instruction instanceof Append;
    }
    for (Instruction part : parts) {
      if (!isExpression(part)) {
        return false;
      }
    }
    return true;
  }

  private static Expr lower(Instruction instruction, TreeInfo info) {
    if (instruction instanceof Append append) {
      return append.items();
    }
    if (instruction instanceof Choose choose) {
      Expr[] tests = choose.tests();
      Expr result =
          choose.bodies().length > tests.length
              ? lower(choose.bodies()[tests.length], info)
              : Comma.EMPTY;
      for (int i = tests.length - 1; i >= 0; i--) {
        result = new Conditional(tests[i], lower(choose.bodies()[i], info), result);
      }
      return result;
    }
    return instruction instanceof Block block
        ? lower(block, 0, info)
        : new Constructed(instruction, info);
  }

  private static Expr lower(Block block, int start, TreeInfo info) {
    Instruction[] steps = block.steps();
    if (start == steps.length) {
      return Comma.EMPTY;
    }
    Instruction step = steps[start];
    if (step instanceof Assign assign) {
      return new Let(assign.slot(), assign.value(), lower(block, start + 1, info));
    }
    if (step instanceof Capture capture) {
      return new Let(capture.slot(), captured(capture), lower(block, start + 1, info));
    }
    if (!(step instanceof Append || step instanceof Choose)) {
      Block rest =
          new Block(
              Arrays.copyOfRange(steps, start, steps.length),
              Arrays.copyOfRange(block.locations(), start, steps.length));
      return new Constructed(rest, info);
    }
    Expr first = lower(step, info);
    return start + 1 == steps.length
        ? first
        : new Comma(new Expr[] {first, lower(block, start + 1, info)});
  }

  private static Expr captured(Capture capture) {
    return context -> {
      Collector collector = capture.collectors().apply(context);
      Work.complete(capture.body().run(context, collector));
      return collector.finish();
    };
  }

  public static Collector collector(Context context, TreeInfo info) {
    return new SequenceCollector(info, ContentRules.XSLT, context.environment().limits());
  }

  @Override
  public Sequence evaluate(Context context) {
    Collector collector = collector(context, info);
    Work.complete(body.run(context, collector));
    return collector.finish();
  }
}
