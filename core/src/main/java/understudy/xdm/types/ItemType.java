package understudy.xdm.types;

import understudy.xdm.Item;
import understudy.xdm.ItemTest;

/** The type of a single item. {@link #toString} writes it as XPath does. */
public abstract class ItemType implements ItemTest {
  /** The type {@code item()}. */
  public static final ItemType ANY =
      new ItemType() {
        @Override
        public boolean matches(Item item) {
          return true;
        }

        @Override
        boolean contains(ItemType other) {
          return true;
        }

        @Override
        public String toString() {
          return "item()";
        }
      };

  @Override
  public final boolean implies(ItemTest other) {
    return other == this || (other instanceof ItemType type && isSubtypeOf(type));
  }

  /** Whether the other type, which is not a union, is a subtype of this one. */
  abstract boolean contains(ItemType other);

  /** XPath 3.1 §2.5.6.2. */
  public boolean isSubtypeOf(ItemType other) {
    return other.contains(this);
  }

  @Override
  public abstract String toString();
}
