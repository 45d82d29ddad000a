package understudy.xdm.types;

import understudy.xdm.Item;
import understudy.xdm.ItemTest;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;

/** Stands in an {@link ArrayItem} for a member that is not a single item. It never leaves it. */
final class ArrayMember extends Item {
  private final Sequence value;

  /** The test that a cell holds a member of some type. */
  record OfType(SequenceType type) implements ItemTest {
    @Override
    public boolean matches(Item cell) {
      return type.matches(in(cell));
    }

    @Override
    public boolean implies(ItemTest other) {
      return other instanceof OfType wanted && type.isSubtypeOf(wanted.type);
    }
  }

  private ArrayMember(Sequence value) {
    this.value = value;
  }

  static Item cell(Sequence member) {
    if (member instanceof Item item) {
      return item;
    }
    return member.size() == 1 && !(member instanceof Keyed)
        ? member.get(0)
        : new ArrayMember(member);
  }

  static Sequence in(Item cell) {
    return cell instanceof ArrayMember member ? member.value : cell;
  }

  @Override
  public Sequence atomize() {
    return value.atomize();
  }

  @Override
  public String stringValue() {
    throw new IllegalStateException();
  }

  @Override
  public void writeTo(Receiver out) {
    out.appendAll(value);
  }

  @Override
  public String describe() {
    return Coercion.describe(value);
  }
}
