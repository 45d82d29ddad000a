package understudy.xdm.types;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Context;
import understudy.host.NumberHost;
import understudy.xdm.Atomic;
import understudy.xdm.Digits;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Numeric;
import understudy.xdm.Receiver;
import understudy.xdm.Rope;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * An immutable array. It is a sequence with one item for each member, so it is joined, sliced and
 * checked as cheaply as a sequence is.
 */
public final class ArrayItem extends FunctionItem implements Keyed {
  private static final FunctionType TYPE = ArrayType.ANY_ARRAY.asFunction();

  private static final SequenceType ONE_ITEM = SequenceType.one(ItemType.ANY);

  private final Sequence cells;

  private ArrayItem(Sequence cells) {
    this.cells = cells;
  }

  public static ArrayItem of(List<Sequence> members) {
    ItemBuffer cells = new ItemBuffer();
    for (Sequence member : members) {
      cells.add(ArrayMember.cell(member));
    }
    return new ArrayItem(cells);
  }

  /** An array with one member for each item. */
  public static ArrayItem ofItems(Sequence items) {
    if (!(items instanceof Keyed) || items instanceof Item) {
      return new ArrayItem(items);
    }
    // A host's list can change.
    ItemBuffer copy = new ItemBuffer();
    copy.addAll(items);
    return new ArrayItem(copy);
  }

  /** The items, with every array replaced by its members, to any depth. */
  public static Sequence flatten(Sequence items) {
    ItemBuffer flat = new ItemBuffer();
    flatten(items, flat);
    return flat;
  }

  private static void flatten(Sequence items, ItemBuffer flat) {
    for (Item item : items) {
      if (item instanceof ArrayItem array) {
        flatten(array.lookupAll(), flat);
      } else {
        flat.add(item);
      }
    }
  }

  /** The number of members; {@link #size} is that of the sequence, which is one. */
  public int count() {
    return cells.size();
  }

  /** The member at a zero-based index. */
  public Sequence member(int index) {
    return ArrayMember.in(cells.get(index));
  }

  /** A new list, which the caller may change. */
  public List<Sequence> members() {
    List<Sequence> members = new ArrayList<>(count() + 1);
    for (int i = 0; i < count(); i++) {
      members.add(member(i));
    }
    return members;
  }

  public ArrayItem concat(ArrayItem other) {
    return new ArrayItem(Rope.concat(cells, other.cells));
  }

  /**
   * A copy with a member in place of those from {@code from} up to {@code to}, counted from zero.
   */
  public ArrayItem splice(int from, int to, Sequence member) {
    Sequence before = Rope.concat(cells.slice(0, from), ArrayMember.cell(member));
    return new ArrayItem(Rope.concat(before, cells.slice(to, count())));
  }

  public ArrayItem append(Sequence member) {
    return splice(count(), count(), member);
  }

  /** The members from {@code from} up to {@code to}, counted from zero. */
  public ArrayItem subarray(int from, int to) {
    return new ArrayItem(cells.slice(from, to));
  }

  /** The zero-based index of a position, which may lie {@code beyond} places past the end. */
  public int indexOf(double position, int beyond) {
    if (position < 1 || position > count() + beyond) {
      String shown = Digits.canonical(position, NumberHost.SHORTEST);
      throw new XdmError(
          "FOAY0001", "an array of " + count() + " members has no position " + shown);
    }
    return (int) position - 1;
  }

  boolean holdsOnly(SequenceType type) {
    return cells.firstMisfit(new ArrayMember.OfType(type), 0, count()) == null;
  }

  @Override
  public Sequence lookup(Atomic key) {
    Numeric position =
        key instanceof IntegerValue integer ? integer : (Numeric) convert(0, key).get(0);
    return member(indexOf(position.doubleValue(), 0));
  }

  @Override
  public Sequence lookupAll() {
    if (holdsOnly(ONE_ITEM)) {
      return cells;
    }
    ItemBuffer items = new ItemBuffer();
    for (int i = 0; i < count(); i++) {
      items.addAll(member(i));
    }
    return items;
  }

  @Override
  public FunctionType type() {
    return TYPE;
  }

  @Override
  boolean hasType(FunctionType wanted) {
    return wanted.passesArgumentsTo(TYPE) && holdsOnly(wanted.result());
  }

  @Override
  protected Sequence invoke(Context caller, Sequence[] arguments) {
    return lookup((Atomic) arguments[0].get(0));
  }

  @Override
  public Sequence atomize() {
    return lookupAll().atomize();
  }

  @Override
  public void writeTo(Receiver out) {
    out.appendAll(lookupAll());
  }

  @Override
  public String describe() {
    return "an array";
  }
}
