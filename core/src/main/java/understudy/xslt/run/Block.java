package understudy.xslt.run;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Location;
import understudy.xdm.Receiver;
import understudy.xdm.XdmError;

/** A sequence constructor. It places the errors of its instructions. */
public record Block(Instruction[] steps, Location[] locations) implements Instruction {
  public static final Block EMPTY = new Block(new Instruction[0], new Location[0]);

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    return runFrom(0, context, out);
  }

  private @Nullable Work runFrom(int start, Context context, Receiver out) {
    int index = start;
    try {
      for (; index < steps.length; index++) {
        Work rest = steps[index].run(context, out);
        if (rest != null) {
          int next = index + 1;
          return next == steps.length ? rest : Work.then(rest, () -> runFrom(next, context, out));
        }
      }
      return null;
    } catch (XdmError error) {
      throw Activation.of(context).explain(error.at(locations[index]));
    }
  }
}
