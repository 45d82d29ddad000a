package understudy.expr.control;

import org.jspecify.annotations.Nullable;
import understudy.expr.Branching;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.expr.sequence.Range;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;

/** The expression {@code for $x in source return body}. */
public record For(int slot, Expr source, Expr body) implements Branching {
  /** The shape of a variable that takes each item of the source in turn. */
  public static Shape itemShape(Expr source) {
    Shape shape = source.shape();
    return shape.isNodes() ? Shape.NODE : source instanceof Range ? Shape.NUMBER : shape;
  }

  @Override
  public Sequence evaluate(Context context) {
    Sequence items = source.evaluate(context);
    ItemBuffer results = new ItemBuffer();
    for (int i = 0, size = items.size(); i < size; i++) {
      context.bind(slot, items.get(i));
      results.addAll(body.evaluate(context));
    }
    return results;
  }

  @Override
  public @Nullable Item first(Context context) {
    Sequence items = source.evaluate(context);
    Item first = null;
    for (int i = 0, size = items.size(); first == null && i < size; i++) {
      context.bind(slot, items.get(i));
      first = body.first(context);
    }
    return first;
  }

  @Override
  public Expr[] branches() {
    return new Expr[] {body};
  }

  @Override
  public int dependencies() {
    return Depends.ofAll(source, body);
  }
}
