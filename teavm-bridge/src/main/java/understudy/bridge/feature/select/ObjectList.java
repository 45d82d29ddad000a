package understudy.bridge.feature.select;

import java.util.List;
import understudy.bridge.js.JsArray;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.Keyed;

/** A JavaScript array: the sequence of its members, which {@code ?} also takes for an array. */
final class ObjectList extends Sequence implements Keyed {
  final JsArray array;

  /** Whether {@code ?} found it, and so JavaScript expects an array back whatever its length. */
  final boolean isProperty;

  private final SelectFromJs reader;
  private final List<Sequence> members;
  private final ItemBuffer items = new ItemBuffer();

  ObjectList(SelectFromJs reader, JsArray array, List<Sequence> members, boolean isProperty) {
    this.reader = reader;
    this.array = array;
    this.members = members;
    this.isProperty = isProperty;
    members.forEach(items::addAll);
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public Item get(int index) {
    return items.get(index);
  }

  /** A number picks a member. A name is looked up in each of them, as in any sequence. */
  @Override
  public Sequence lookup(Atomic key) {
    if (key instanceof Numeric) {
      return ArrayItem.of(members).lookup(key);
    }
    ItemBuffer values = new ItemBuffer();
    for (Item item : items) {
      if (!(item instanceof Keyed keyed)) {
        throw new XdmError("XPTY0004", "'?' needs objects, but found " + Coercion.describe(item));
      }
      values.addAll(keyed.lookup(key));
    }
    return values;
  }

  @Override
  public Sequence lookupAll() {
    return items;
  }

  @Override
  public Item asItem() {
    return reader.convert(array).get(0);
  }
}
