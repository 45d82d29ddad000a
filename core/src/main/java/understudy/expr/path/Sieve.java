package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Operands;
import understudy.xdm.Item;
import understudy.xdm.ItemSink;
import understudy.xdm.NodeSink;

/**
 * Filters a walk, and ends it once no later item can pass. It is not for a predicate that {@link
 * Predicate#needsSize}.
 */
final class Sieve implements ItemSink {
  private final Predicate predicate;
  private final Context focus;
  private final NodeSink next;
  private int position;
  private int first = 1;
  private int last = Integer.MAX_VALUE;
  private boolean isExact;

  /** Whether the next sink wants more, even if the predicate has ended the walk. */
  boolean isOpen = true;

  Sieve(Predicate predicate, Context context, NodeSink next) {
    this.predicate = predicate;
    this.focus = context.copy();
    this.next = next;
  }

  @Override
  public boolean take(Item item) {
    focus.focus(item, ++position, 0);
    if (position == 1 && predicate.isBounded()) {
      Positions positions = new Positions(predicate, focus, last);
      first = positions.first();
      last = positions.last();
      isExact = positions.isExact;
    }
    if (position >= first && position <= last && (isExact || predicate.accepts(focus))) {
      isOpen = Operands.give(item, next);
    }
    return isOpen && position < last;
  }
}
