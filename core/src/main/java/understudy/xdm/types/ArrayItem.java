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
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * An immutable array: a window on a list that other arrays may share. The list only grows at its
 * end, so appending to the newest array, and taking part of any, copy nothing.
 */
public final class ArrayItem extends FunctionItem implements Keyed {
  private static final FunctionType TYPE = ArrayType.ANY_ARRAY.asFunction();

  private final List<Sequence> shared;
  private final int start;
  private final int count;

  private ArrayItem(List<Sequence> shared, int start, int count) {
    this.shared = shared;
    this.start = start;
    this.count = count;
  }

  /** The array takes the list over. */
  public static ArrayItem of(List<Sequence> members) {
    return new ArrayItem(members, 0, members.size());
  }

  /** An array with one member for each item. */
  public static ArrayItem ofItems(Sequence items) {
    List<Sequence> members = new ArrayList<>(items.size());
    for (Item item : items) {
      members.add(item);
    }
    return of(members);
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
    return count;
  }

  /** The member at a zero-based index. */
  public Sequence member(int index) {
    return shared.get(start + index);
  }

  /** A new list, which the caller may change. */
  public List<Sequence> members() {
    List<Sequence> members = new ArrayList<>(count + 1);
    for (int i = 0; i < count; i++) {
      members.add(member(i));
    }
    return members;
  }

  public ArrayItem append(Sequence member) {
    boolean inPlace = count > 0 && shared instanceof ArrayList && start + count == shared.size();
    List<Sequence> members = inPlace ? shared : members();
    members.add(member);
    return new ArrayItem(members, inPlace ? start : 0, count + 1);
  }

  /** The members from {@code from} up to {@code to}, counted from zero. */
  public ArrayItem slice(int from, int to) {
    return new ArrayItem(shared, start + from, to - from);
  }

  /** The zero-based index of a position, which may lie {@code beyond} places past the end. */
  public int indexOf(double position, int beyond) {
    if (position < 1 || position > count + beyond) {
      String shown = Digits.canonical(position, NumberHost.SHORTEST);
      throw new XdmError("FOAY0001", "an array of " + count + " members has no position " + shown);
    }
    return (int) position - 1;
  }

  boolean holdsOnly(SequenceType type) {
    for (int i = 0; i < count; i++) {
      if (!type.matches(member(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Sequence lookup(Atomic key) {
    Numeric position =
        key instanceof IntegerValue integer ? integer : (Numeric) convert(0, key).get(0);
    return member(indexOf(position.doubleValue(), 0));
  }

  @Override
  public Sequence lookupAll() {
    ItemBuffer items = new ItemBuffer();
    for (int i = 0; i < count; i++) {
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
