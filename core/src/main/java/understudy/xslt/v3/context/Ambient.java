package understudy.xslt.v3.context;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.XdmError;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Bindings;

/**
 * A value that is in force for a body and the templates that it calls, such as the current group.
 */
public final class Ambient<T> {
  /** A copy of the context in which this has a value, or none. */
  public Context set(Context context, @Nullable T value) {
    return context.with(Activation.of(context).withAmbient(this, value));
  }

  public @Nullable T get(Context context) {
    return Bindings.find(Activation.of(context).ambient(), this);
  }

  public T require(Context context, String errorCode, String what) {
    T value = get(context);
    if (value == null) {
      throw new XdmError(errorCode, "there is no " + what + " here");
    }
    return value;
  }
}
