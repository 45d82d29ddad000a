package understudy.expr;

import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** A call whose body evaluates the arguments that it needs. */
public record FunctionCall(
    Definition definition,
    Definition.Body body,
    Expr[] arguments,
    StaticContext staticContext,
    int dependencies,
    Location location)
    implements Expr {

  @Override
  public Sequence evaluate(Context context) {
    try {
      return body.call(new Args(arguments, context, staticContext));
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  @Override
  public Shape shape() {
    return definition.signature().shape();
  }

  @Override
  public Expr[] operands() {
    return arguments;
  }
}
