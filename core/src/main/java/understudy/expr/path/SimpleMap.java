package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Streamed;
import understudy.xdm.ItemBuffer;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/** The expression {@code source ! body}. */
public record SimpleMap(Expr source, Expr body) implements Streamed {
  @Override
  public Sequence evaluate(Context context) {
    return map(source.evaluate(context), body, context);
  }

  static Sequence map(Sequence items, Expr body, Context context) {
    Context focus = context.copy();
    if (items.size() == 1) {
      return body.evaluate(focus.focus(items.get(0), 1, 1));
    }
    ItemBuffer results = new ItemBuffer();
    for (int i = 0, size = items.size(); i < size; i++) {
      results.addAll(body.evaluate(focus.focus(items.get(i), i + 1, size)));
    }
    return results;
  }

  @Override
  public boolean walk(Context context, NodeSink sink) {
    Sequence items = source.evaluate(context);
    Context focus = context.copy();
    for (int i = 0, size = items.size(); i < size; i++) {
      if (!body.walk(focus.focus(items.get(i), i + 1, size), sink)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {source, body};
  }

  @Override
  public int dependencies() {
    return source.dependencies() | (body.dependencies() & ~Depends.FOCUS);
  }
}
