package understudy.expr.sequence;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Strict;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.Keyed;

/**
 * The expression {@code base?key}.
 *
 * @param keys null for {@code ?*}
 */
public record Lookup(Expr base, @Nullable Expr keys, Location location) implements Located, Strict {
  @Override
  public Sequence compute(Context context) {
    Sequence items = base.evaluate(context);
    // A host's list is a sequence, and can also be looked into as a whole.
    Keyed whole =
        items instanceof Item item ? keyed(item) : items instanceof Keyed list ? list : null;
    if (whole == null && items.isEmpty()) {
      return items;
    }
    Sequence wanted = keys == null ? null : keys.evaluate(context).atomize();
    if (whole != null) {
      return find(whole, wanted);
    }
    ItemBuffer values = new ItemBuffer();
    for (Item item : items) {
      values.addAll(find(keyed(item), wanted));
    }
    return values;
  }

  private static Sequence find(Keyed keyed, @Nullable Sequence wanted) {
    if (wanted == null) {
      return keyed.lookupAll();
    }
    if (wanted instanceof Atomic key) {
      return keyed.lookup(key);
    }
    ItemBuffer values = new ItemBuffer();
    for (Item key : wanted) {
      values.addAll(keyed.lookup((Atomic) key));
    }
    return values;
  }

  private static Keyed keyed(Item item) {
    if (item instanceof Keyed keyed) {
      return keyed;
    }
    throw new XdmError(
        "XPTY0004", "'?' needs a map or an array, but found " + Coercion.describe(item));
  }

  @Override
  public Expr[] operands() {
    return keys == null ? new Expr[] {base} : new Expr[] {base, keys};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Lookup(values[0], keys == null ? null : values[1], location);
  }
}
