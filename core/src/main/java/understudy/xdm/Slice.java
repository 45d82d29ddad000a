package understudy.xdm;

import org.jspecify.annotations.Nullable;

/** A run of another sequence's items, so that a recursive function takes the tail for nothing. */
final class Slice extends Sequence {
  private final Sequence base;
  private final int offset;
  private final int size;

  Slice(Sequence base, int offset, int size) {
    this.base = base;
    this.offset = offset;
    this.size = size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Item get(int index) {
    return base.get(offset + index);
  }

  @Override
  protected Sequence part(int start, int end) {
    return base.part(offset + start, offset + end);
  }

  @Override
  public @Nullable Item firstMisfit(ItemTest test, int start, int end) {
    return base.firstMisfit(test, offset + start, offset + end);
  }
}
