package understudy.xslt.run;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Receiver;

/** A compiled XSLT instruction. It is immutable, and pushes what it makes to a receiver. */
public interface Instruction {
  /** Returns null when it is done; otherwise the caller must see to the rest. */
  @Nullable Work run(Context context, Receiver out);
}
