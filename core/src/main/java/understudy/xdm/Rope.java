package understudy.xdm;

import org.jspecify.annotations.Nullable;

/**
 * Two sequences end to end, as a balanced tree. Joining and slicing share all but one path with
 * their operands, so a loop can add and remove anywhere in a long sequence.
 */
public final class Rope extends Sequence {
  /** Up to this size a copy is as cheap as a tree. */
  static final int SHORT = 32;

  private final Sequence left;
  private final Sequence right;
  private final int size;
  private final int height;
  private @Nullable ItemTest passed;

  /** The leaf that was read last, since the next item is most likely there too. */
  private Sequence leaf = empty();

  private int leafStart;

  private Rope(Sequence left, Sequence right) {
    this.left = left;
    this.right = right;
    this.size = left.size() + right.size();
    this.height = Math.max(height(left), height(right)) + 1;
  }

  public static Sequence concat(Sequence first, Sequence second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    if (first.size() > Integer.MAX_VALUE - second.size()) {
      throw tooLong();
    }
    if (first.size() + second.size() <= SHORT) {
      ItemBuffer items = new ItemBuffer(first.size() + second.size());
      items.addAll(first);
      items.addAll(second);
      return items;
    }
    // A short operand goes all the way down, where it can join the leaf at that end.
    if (first instanceof Rope rope
        && (rope.height > height(second) + 1 || second.size() < SHORT / 2)) {
      return balanced(rope.left, concat(rope.right, second));
    }
    if (second instanceof Rope rope
        && (rope.height > height(first) + 1 || first.size() < SHORT / 2)) {
      return balanced(concat(first, rope.left), rope.right);
    }
    return new Rope(first, second);
  }

  /** The error for more items than can be counted. */
  public static XdmError tooLong() {
    return new XdmError(
        XdmError.LIMIT_EXCEEDED,
        "a sequence cannot have more than " + Integer.MAX_VALUE + " items");
  }

  /** The rotations of an AVL tree. */
  private static Rope balanced(Sequence left, Sequence right) {
    if (left instanceof Rope high && high.height > height(right) + 1) {
      return high.right instanceof Rope inner && inner.height > height(high.left)
          ? new Rope(new Rope(high.left, inner.left), new Rope(inner.right, right))
          : new Rope(high.left, new Rope(high.right, right));
    }
    if (right instanceof Rope high && high.height > height(left) + 1) {
      return high.left instanceof Rope inner && inner.height > height(high.right)
          ? new Rope(new Rope(left, inner.left), new Rope(inner.right, high.right))
          : new Rope(new Rope(left, high.left), high.right);
    }
    return new Rope(left, right);
  }

  static int height(Sequence items) {
    return items instanceof Rope rope ? rope.height : 0;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Item get(int index) {
    if (index < leafStart || index - leafStart >= leaf.size()) {
      Sequence part = this;
      int start = 0;
      while (part instanceof Rope rope) {
        int middle = start + rope.left.size();
        part = index < middle ? rope.left : rope.right;
        start = index < middle ? start : middle;
      }
      leaf = part;
      leafStart = start;
    }
    return leaf.get(index - leafStart);
  }

  @Override
  protected Sequence part(int start, int end) {
    int middle = left.size();
    return concat(left.slice(start, end), right.slice(start - middle, end - middle));
  }

  @Override
  public @Nullable Item firstMisfit(ItemTest test, int start, int end) {
    if (start >= end || (passed != null && passed.implies(test))) {
      return null;
    }
    int middle = left.size();
    Item misfit = left.firstMisfit(test, start, Math.min(end, middle));
    if (misfit == null) {
      misfit = right.firstMisfit(test, Math.max(start - middle, 0), end - middle);
    }
    if (misfit == null && end - start == size) {
      passed = test;
    }
    return misfit;
  }
}
