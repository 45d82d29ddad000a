package understudy.xdm.types;

import org.jspecify.annotations.Nullable;
import understudy.expr.Shape;
import understudy.xdm.AtomicType;
import understudy.xdm.Item;
import understudy.xdm.Sequence;

/** An item type, with the least and the greatest number of items. */
public record SequenceType(ItemType itemType, int min, int max) {
  public static final int MANY = Integer.MAX_VALUE;

  /** The type {@code item()*}. */
  public static final SequenceType ANY = new SequenceType(ItemType.ANY, 0, MANY);

  /** The type {@code empty-sequence()}. */
  public static final SequenceType EMPTY = new SequenceType(ItemType.ANY, 0, 0);

  public static SequenceType one(ItemType itemType) {
    return new SequenceType(itemType, 1, 1);
  }

  public SequenceType orEmpty() {
    return new SequenceType(itemType, 0, max);
  }

  public boolean isAny() {
    return itemType == ItemType.ANY && min == 0 && max == MANY;
  }

  public boolean allowsSize(int size) {
    return size >= min && size <= max;
  }

  public boolean matches(Sequence value) {
    return allowsSize(value.size()) && firstMisfit(value) == null;
  }

  /** The first item that is not of the item type. */
  @Nullable Item firstMisfit(Sequence value) {
    if (value instanceof Item item) {
      return itemType.matches(item) ? null : item;
    }
    return itemType == ItemType.ANY ? null : value.firstMisfit(itemType, 0, value.size());
  }

  /** XPath 3.1 §2.5.6.1. */
  public boolean isSubtypeOf(SequenceType other) {
    if (max == 0 || itemType == SimpleType.ERROR) {
      return min > 0 || other.min == 0;
    }
    return min >= other.min && max <= other.max && itemType.isSubtypeOf(other.itemType);
  }

  /** What is known of a value of this type. Nodes may be in any order, so only one has a shape. */
  public Shape shape() {
    if (max != 1) {
      return Shape.ANY;
    }
    if (itemType instanceof NodeType) {
      return Shape.NODE;
    }
    if (min == 0 || !(itemType instanceof SimpleType simple)) {
      return Shape.ANY;
    }
    if (simple.is(AtomicType.BOOLEAN)) {
      return Shape.BOOLEAN;
    }
    if (simple.is(AtomicType.STRING)) {
      return Shape.STRING;
    }
    return simple.isSubtypeOf(SimpleType.NUMERIC) ? Shape.NUMBER : Shape.ANY;
  }

  @Override
  public String toString() {
    if (max == 0) {
      return "empty-sequence()";
    }
    String mark = max == 1 ? (min == 0 ? "?" : "") : (min == 0 ? "*" : "+");
    boolean needsBrackets = itemType instanceof FunctionType && !mark.isEmpty();
    return (needsBrackets ? "(" + itemType + ")" : itemType.toString()) + mark;
  }
}
