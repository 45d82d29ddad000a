package understudy.api;

import java.util.function.Consumer;
import understudy.expr.Conversions;
import understudy.expr.Environment;
import understudy.xdm.Limits;
import understudy.xdm.Resources;

/** One evaluation of a {@link Plan}. A subclass adds what its API was called with. */
public class ExpressionCall extends Environment {
  public ExpressionCall(Resources resources, Limits limits, Consumer<String> log) {
    super(Conversions.XPATH_1, resources, limits, log);
  }

  /** An evaluation that can load nothing. */
  public ExpressionCall(Limits limits, Consumer<String> log) {
    this(Resources.NONE, limits, log);
  }
}
