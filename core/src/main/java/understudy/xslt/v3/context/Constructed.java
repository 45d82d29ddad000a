package understudy.xslt.v3.context;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Shape;
import understudy.expr.Strict;
import understudy.expr.control.Conditional;
import understudy.expr.control.Let;
import understudy.expr.sequence.Comma;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Location;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.Collector;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.LooseNode;
import understudy.xdm.tree.SequenceCollector;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.Assign;
import understudy.xslt.instruction.Capture;
import understudy.xslt.instruction.Choose;
import understudy.xslt.instruction.Text;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/** The sequence that a body constructs, where an expression is needed. */
public record Constructed(Instruction body, Function<Context, Collector> collectors)
    implements Stepwise {
  public Constructed(Instruction body, TreeInfo info) {
    this(body, context -> collector(context, info));
  }

  /**
   * Where a body only binds, chooses, selects and makes text, it becomes a plain expression. That
   * needs no collector, and lets a function's last call be a tail call.
   */
  public static Expr of(Block body, StyleElement origin) {
    return lower(body, 0, TreeInfo.temporary(origin.baseUri()));
  }

  /** Whether the body constructs nothing but text, and calls no template. */
  public static boolean isExpression(Instruction instruction) {
    Instruction[] parts =
        instruction instanceof Block block
            ? block.steps()
            : instruction instanceof Choose choose ? choose.bodies() : null;
    if (parts == null) {
      return instruction instanceof Assign
          || instruction instanceof Awaited.Assignment
          || instruction instanceof Append
          || instruction instanceof Text;
    }
    for (Instruction part : parts) {
      if (!isExpression(part)) {
        return false;
      }
    }
    return true;
  }

  /** Null for an instruction that has no expression for it. */
  private static @Nullable Expr lower(Instruction instruction, Location place, TreeInfo info) {
    if (instruction instanceof Append append) {
      return LocatedPath.ifFocused(append.items(), place);
    }
    if (instruction instanceof Text text) {
      return new TextNode(text.value(), place);
    }
    if (instruction instanceof Choose choose) {
      Expr[] tests = choose.tests();
      Expr result =
          choose.bodies().length > tests.length
              ? branch(choose.bodies()[tests.length], info)
              : Comma.EMPTY;
      for (int i = tests.length - 1; i >= 0; i--) {
        result =
            new Conditional(
                LocatedPath.ifFocused(tests[i], place), branch(choose.bodies()[i], info), result);
      }
      return result;
    }
    return instruction instanceof Block block ? lower(block, 0, info) : null;
  }

  private static Expr branch(Instruction body, TreeInfo info) {
    return Objects.requireNonNullElse(
        lower(body, Location.UNKNOWN, info), new Constructed(body, info));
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
    if (step instanceof Awaited.Assignment assign) {
      return new Let(
          assign.slot(),
          LocatedPath.ifFocused(assign.value(), block.locations()[start]),
          lower(block, start + 1, info));
    }
    if (step instanceof Capture capture) {
      return new Let(
          capture.slot(),
          new Constructed(capture.body(), capture.collectors()),
          lower(block, start + 1, info));
    }
    Expr first = lower(step, block.locations()[start], info);
    if (first == null) {
      Block rest =
          new Block(
              Arrays.copyOfRange(steps, start, steps.length),
              Arrays.copyOfRange(block.locations(), start, steps.length));
      return new Constructed(rest, info);
    }
    return start + 1 == steps.length
        ? first
        : new Comma(new Expr[] {first, lower(block, start + 1, info)});
  }

  public static SequenceCollector collector(Context context, TreeInfo info) {
    return new SequenceCollector(info, ContentRules.XSLT, context.environment().limits());
  }

  @Override
  public Sequence evaluate(Context context) {
    Collector collector = collectors.apply(context);
    Work.complete(body.run(context, collector));
    return collector.finish();
  }

  @Override
  public StepPlan plan(boolean isFirstEnough) {
    return (context, machine) -> {
      Collector collector = collectors.apply(context);
      Awaited.complete(body.run(context, collector), machine, collector::finish);
    };
  }

  private record TextNode(Expr value, Location location) implements Strict {
    @Override
    public Expr[] operands() {
      return new Expr[] {value};
    }

    @Override
    public Expr on(Expr[] values) {
      return new TextNode(values[0], location);
    }

    @Override
    public int dependencies() {
      return Depends.OTHER | value.dependencies();
    }

    @Override
    public Sequence evaluate(Context context) {
      try {
        return new LooseNode(NodeKind.TEXT, null, value.asString(context), TreeInfo.UNKNOWN);
      } catch (XdmError error) {
        throw error.at(location);
      }
    }
  }

  /** Gives a place to the commonest error in a function: a path that has no context item. */
  private record LocatedPath(Expr path, Location location) implements Located {
    /** What calls a function is left alone, so that it can still be a tail call. */
    static Expr ifFocused(Expr expr, Location place) {
      return Depends.on(Depends.FOCUS, expr) && !Depends.on(Depends.OTHER | Depends.CALLS, expr)
          ? new LocatedPath(expr, place)
          : expr;
    }

    @Override
    public Sequence compute(Context context) {
      return path.evaluate(context);
    }

    @Override
    public Shape shape() {
      return path.shape();
    }

    @Override
    public int dependencies() {
      return path.dependencies();
    }
  }
}
