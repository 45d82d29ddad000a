package understudy.xdm.types;

import understudy.xdm.Item;

/** The type {@code map(K, V)}. */
public final class MapType extends ItemType {
  public static final MapType ANY_MAP = new MapType(SimpleType.ANY_ATOMIC, SequenceType.ANY);

  private final SimpleType key;
  private final SequenceType value;

  public MapType(SimpleType key, SequenceType value) {
    this.key = key;
    this.value = value;
  }

  @Override
  public boolean matches(Item item) {
    return item instanceof MapItem map && (this == ANY_MAP || map.fits(this));
  }

  boolean admits(MapItem.Entry entry) {
    return key.matches(entry.key()) && value.matches(entry.value());
  }

  @Override
  boolean contains(ItemType other) {
    return other instanceof MapType inner
        && inner.key.isSubtypeOf(key)
        && inner.value.isSubtypeOf(value);
  }

  FunctionType asFunction() {
    return new FunctionType(value.orEmpty(), SequenceType.one(SimpleType.ANY_ATOMIC));
  }

  @Override
  public String toString() {
    return this == ANY_MAP ? "map(*)" : "map(" + key + ", " + value + ")";
  }
}
