package understudy.xslt.instruction;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Receiver;
import understudy.xdm.tree.Collector;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/**
 * Gives a slot what a body constructs. Every instruction that takes a value from its content is
 * compiled to this and a reference to the slot, so no other has to cope with being suspended.
 */
public record Capture(int slot, Instruction body, Function<Context, Collector> collectors)
    implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    Collector collector = collectors.apply(context);
    return Work.then(
        body.run(context, collector),
        () -> {
          context.bind(slot, collector.finish());
          return null;
        });
  }
}
