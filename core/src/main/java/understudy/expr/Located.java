package understudy.expr;

import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** An expression that can fail, and then says where it stands. */
public interface Located extends Expr {
  Location location();

  /** The value; an error that has no place yet is given this expression's. */
  Sequence compute(Context context);

  @Override
  default Sequence evaluate(Context context) {
    try {
      return compute(context);
    } catch (XdmError error) {
      throw error.at(location());
    }
  }
}
