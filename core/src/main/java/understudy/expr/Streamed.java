package understudy.expr;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Item;
import understudy.xdm.ItemSink;

/** An expression whose {@link #walk} works out no more items than the sink takes. */
public interface Streamed extends Expr {
  @Override
  default @Nullable Item first(Context context) {
    FirstItem first = new FirstItem();
    walk(context, first);
    return first.item;
  }

  /** Keeps the first item of a walk, and ends the walk. */
  final class FirstItem implements ItemSink {
    private @Nullable Item item;

    @Override
    public boolean take(Item first) {
      item = first;
      return false;
    }
  }
}
