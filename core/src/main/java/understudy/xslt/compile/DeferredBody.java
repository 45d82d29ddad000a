package understudy.xslt.compile;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Receiver;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/** The content of an element, which is read and compiled when it first runs. */
final class DeferredBody implements Instruction {
  private final StyleElement element;
  private @Nullable Block block;
  private int slots;

  DeferredBody(StyleElement element) {
    this.element = element;
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    if (block == null) {
      block = element.body();
      slots = element.slots().count();
    }
    // The frame may be older than the body. Its new variables are out of scope elsewhere.
    return block.run(context.withRoomFor(slots), out);
  }
}
