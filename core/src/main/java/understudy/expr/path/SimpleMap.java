package understudy.expr.path;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/** The expression {@code source ! body}. */
public record SimpleMap(Expr source, Expr body) implements Expr {
  @Override
  public Sequence evaluate(Context context) {
    return map(source.evaluate(context), body, context);
  }

  static ItemBuffer map(Sequence items, Expr body, Context context) {
    Context focus = context.copy();
    ItemBuffer results = new ItemBuffer();
    for (int i = 0, size = items.size(); i < size; i++) {
      results.addAll(body.evaluate(focus.focus(items.get(i), i + 1, size)));
    }
    return results;
  }

  @Override
  public @Nullable Item first(Context context) {
    Sequence items = source.evaluate(context);
    Context focus = context.copy();
    Item first = null;
    for (int i = 0, size = items.size(); first == null && i < size; i++) {
      first = body.first(focus.focus(items.get(i), i + 1, size));
    }
    return first;
  }

  @Override
  public int dependencies() {
    return source.dependencies() | (body.dependencies() & ~Depends.FOCUS);
  }
}
