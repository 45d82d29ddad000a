package understudy.expr;

import understudy.xdm.Sequence;

/** A reference to a slot of the running frame. */
public record LocalVariable(int slot, Shape shape) implements Variable {
  @Override
  public Sequence evaluate(Context context) {
    return context.local(slot);
  }

  @Override
  public int dependencies() {
    return Depends.LOCALS;
  }
}
