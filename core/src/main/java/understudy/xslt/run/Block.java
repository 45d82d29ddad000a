package understudy.xslt.run;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Location;
import understudy.xdm.Receiver;
import understudy.xdm.XdmError;

/**
 * A sequence constructor. It places the errors of its instructions.
 *
 * @param start the first step to run, which is not zero for the rest of a suspended block
 */
public record Block(Instruction[] steps, Location[] locations, int start) implements Instruction {
  public static final Block EMPTY = new Block(new Instruction[0], new Location[0]);

  public Block(Instruction[] steps, Location[] locations) {
    this(steps, locations, 0);
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    int index = start;
    try {
      for (; index < steps.length; index++) {
        Work rest = steps[index].run(context, out);
        if (rest != null) {
          Block after = new Block(steps, locations, index + 1);
          return after.start == steps.length
              ? rest
              : Work.then(rest, () -> after.run(context, out));
        }
      }
      return null;
    } catch (XdmError error) {
      throw Activation.of(context).explain(error.at(locations[index]));
    }
  }
}
