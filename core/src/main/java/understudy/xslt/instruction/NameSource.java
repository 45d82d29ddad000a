package understudy.xslt.instruction;

import understudy.expr.Context;
import understudy.xdm.QName;

/** The name of a node to be constructed. */
public interface NameSource {
  QName evaluate(Context context);

  static NameSource of(QName name) {
    return context -> name;
  }
}
