package understudy.xquery.update;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Context;
import understudy.expr.Memo;
import understudy.xdm.Sequence;

/** The pending update list of a run. Updating expressions add to it as they are evaluated. */
public final class PendingUpdates {
  private static final Memo<PendingUpdates> KEY = new Memo<>(PendingUpdates::new);

  private final List<Update> updates = new ArrayList<>();

  private PendingUpdates() {}

  public static PendingUpdates of(Context context) {
    return context.environment().memo(KEY);
  }

  /** Returns the value of an updating expression, which is empty. */
  public Sequence add(Update update) {
    updates.add(update);
    return Sequence.empty();
  }

  /** A mark for {@link #takeSince}. */
  public int mark() {
    return updates.size();
  }

  /** Removes the updates that were added since a mark. */
  public List<Update> takeSince(int mark) {
    List<Update> recent = updates.subList(mark, updates.size());
    List<Update> taken = new ArrayList<>(recent);
    recent.clear();
    return taken;
  }
}
