package understudy.xdm.types;

import understudy.xdm.AtomicType;
import understudy.xdm.Item;

/** The type {@code array(M)}. */
public final class ArrayType extends ItemType {
  public static final ArrayType ANY_ARRAY = new ArrayType(SequenceType.ANY);

  private final SequenceType member;

  public ArrayType(SequenceType member) {
    this.member = member;
  }

  @Override
  public boolean matches(Item item) {
    return item instanceof ArrayItem array && (this == ANY_ARRAY || array.holdsOnly(member));
  }

  @Override
  boolean contains(ItemType other) {
    return other instanceof ArrayType inner && inner.member.isSubtypeOf(member);
  }

  FunctionType asFunction() {
    return new FunctionType(member, SequenceType.one(SimpleType.of(AtomicType.INTEGER)));
  }

  @Override
  public String toString() {
    return this == ANY_ARRAY ? "array(*)" : "array(" + member + ")";
  }
}
