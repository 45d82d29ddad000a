package understudy.expr;

import understudy.xdm.QName;
import understudy.xdm.Sequence;

/** A variable that the caller of an API gives to one evaluation. */
public record HostVariable(QName name) implements Variable {
  /** An {@link understudy.expr.Environment} that has such variables. */
  public interface Source {
    Sequence variable(QName name);
  }

  @Override
  public Sequence evaluate(Context context) {
    return ((Source) context.environment()).variable(name);
  }

  @Override
  public int dependencies() {
    return Depends.LOCALS;
  }
}
