package understudy.xdm.types;

import org.jspecify.annotations.Nullable;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.ItemTest;
import understudy.xdm.Sequence;

/** Consecutive integers, made as they are read. There are at least two. */
public final class IntegerRange extends Sequence {
  private final int start;
  private final int size;

  private IntegerRange(int start, int size) {
    this.start = start;
    this.size = size;
  }

  /** The last integer must fit an {@code int} too. */
  public static Sequence of(int start, int size) {
    return size <= 0 ? empty() : size == 1 ? IntegerValue.of(start) : new IntegerRange(start, size);
  }

  public int start() {
    return start;
  }

  public boolean contains(int value) {
    return value >= start && value <= start + (size - 1);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Item get(int index) {
    return IntegerValue.of(start + index);
  }

  @Override
  public Sequence atomize() {
    return this;
  }

  @Override
  protected Sequence part(int from, int to) {
    return of(start + from, to - from);
  }

  @Override
  public @Nullable Item firstMisfit(ItemTest test, int from, int to) {
    return super.firstMisfit(test, from, Math.min(to, from + 1));
  }
}
