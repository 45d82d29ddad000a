package understudy.xdm.types;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Item;

/** An atomic type, or a union of atomic types. */
public final class SimpleType extends ItemType {
  public static final SimpleType ANY_ATOMIC = of(AtomicType.ANY_ATOMIC);

  public static final SimpleType NUMERIC =
      new SimpleType("xs:numeric", AtomicType.DOUBLE, AtomicType.FLOAT, AtomicType.DECIMAL);

  /** The union of no types, which nothing matches. */
  public static final SimpleType ERROR = new SimpleType("xs:error");

  private final String name;
  private final AtomicType[] members;

  private SimpleType(String name, AtomicType... members) {
    this.name = name;
    this.members = members;
  }

  public static SimpleType of(AtomicType type) {
    return new SimpleType(type.toString(), type);
  }

  /** The type with this local name in the namespace of XML Schema. */
  public static @Nullable SimpleType named(String local) {
    AtomicType type = AtomicType.named(local);
    if (type != null) {
      return of(type);
    }
    return local.equals("numeric") ? NUMERIC : local.equals("error") ? ERROR : null;
  }

  /** Whether this is exactly that atomic type. */
  public boolean is(AtomicType type) {
    return members.length == 1 && members[0] == type;
  }

  /** The type that a cast gives to a value which does not match already; null for xs:error. */
  public @Nullable AtomicType castTarget() {
    return members.length == 0 ? null : members[0];
  }

  @Override
  public boolean matches(Item item) {
    return item instanceof Atomic value && admits(value.type());
  }

  private boolean admits(AtomicType type) {
    for (AtomicType member : members) {
      if (type.isSubtypeOf(member)) {
        return true;
      }
    }
    return false;
  }

  @Override
  boolean contains(ItemType other) {
    return other instanceof SimpleType simple && admits(simple.members[0]);
  }

  @Override
  public boolean isSubtypeOf(ItemType other) {
    if (members.length == 1) {
      return other.contains(this);
    }
    for (AtomicType member : members) {
      if (!other.contains(of(member))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return name;
  }
}
