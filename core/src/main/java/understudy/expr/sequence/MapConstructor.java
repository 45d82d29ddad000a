package understudy.expr.sequence;

import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.Strict;
import understudy.expr.path.Items;
import understudy.xdm.Atomic;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.MapItem;

/**
 * The expression {@code map { key : value }}.
 *
 * @param operands each key, followed by its value
 */
public record MapConstructor(Expr[] operands, Location location) implements Located, Strict {
  @Override
  public Sequence compute(Context context) {
    MapItem map = MapItem.EMPTY;
    for (int i = 0; i < operands.length; i += 2) {
      Atomic key = Items.atomic(operands[i].evaluate(context), "a key");
      map = map.put(key, operands[i + 1].evaluate(context));
      if (map.count() * 2 == i) {
        throw new XdmError(
            "XQDY0137", "the map has the key " + XdmError.quote(key.stringValue()) + " twice");
      }
    }
    return map;
  }

  @Override
  public int dependencies() {
    return Depends.ofAll(operands);
  }

  @Override
  public Expr on(Expr[] values) {
    return new MapConstructor(values, location);
  }
}
