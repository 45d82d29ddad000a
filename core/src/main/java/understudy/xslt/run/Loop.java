package understudy.xslt.run;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Item;
import understudy.xdm.Sequence;

/** Visits the items of a sequence in turn, and can go on after a visit was suspended. */
public abstract class Loop implements Work.Task {
  private final Sequence items;
  private final Context focus;
  private int position;

  /** The loop takes over {@code focus}, and moves it from item to item. */
  protected Loop(Sequence items, Context focus) {
    this.items = items;
    this.focus = focus;
  }

  protected abstract @Nullable Work visit(Context at);

  /** Asked before each item. */
  protected boolean goesOn() {
    return true;
  }

  @Override
  public final @Nullable Work run() {
    int size = items.size();
    while (position < size && goesOn()) {
      Item item = items.get(position++);
      Work rest = visit(focus.focusCurrent(item, position, size));
      if (rest != null) {
        return position == size ? rest : Work.then(rest, this);
      }
    }
    return null;
  }
}
