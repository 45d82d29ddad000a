package understudy.expr.optimize;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Memo;
import understudy.expr.Rewritten;
import understudy.expr.path.Path;
import understudy.host.StringMap;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.Sequence;

/**
 * A path that gives the same nodes throughout a run, for any one document. The first evaluation can
 * still stop early; the second keeps its result.
 */
public final class Invariant implements Rewritten {
  private final Memo<Map<@Nullable Node, Seen>> documents = Memo.table();
  private final Expr path;

  /** What is known of the path for one document. */
  static final class Seen {
    int evaluations;
    @Nullable Sequence nodes;
    @Nullable StringMap<ItemBuffer> index;
  }

  Invariant(Expr path) {
    this.path = path;
  }

  /** Rewrites a whole path of XPath 1.0 so that a loop around it does not repeat its work. */
  public static Expr hoist(Expr expr) {
    if (!(expr instanceof Path path)) {
      return expr;
    }
    if (isInvariant(path)) {
      return new Invariant(path);
    }
    Expr join = Join.of(path);
    if (join != null) {
      return join;
    }
    Expr start = hoist(path.start());
    return start == path.start()
        ? path
        : new Path(start, path.step(), path.inOrder(), path.shape(), path.dependencies());
  }

  static boolean isInvariant(Expr expr) {
    return !Depends.on(~Depends.ROOT, expr);
  }

  @Override
  public Expr original() {
    return path;
  }

  Seen seen(Context context) {
    Map<@Nullable Node, Seen> byRoot = context.environment().memo(documents);
    Node root = path.dependencies() == Depends.NOTHING ? null : context.node().root();
    return byRoot.computeIfAbsent(root, unused -> new Seen());
  }

  @Override
  public Sequence evaluate(Context context) {
    Seen seen = seen(context);
    if (seen.nodes == null) {
      seen.nodes = path.evaluate(context);
    }
    return seen.nodes;
  }

  private boolean isFirstTime(Context context) {
    Seen seen = seen(context);
    return seen.nodes == null && seen.evaluations++ == 0;
  }

  @Override
  public boolean isTrue(Context context) {
    return isFirstTime(context) ? path.isTrue(context) : evaluate(context).isTrue();
  }

  @Override
  public @Nullable Item first(Context context) {
    return isFirstTime(context) ? path.first(context) : evaluate(context).first();
  }
}
