package understudy.xslt.instruction;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Bindings;

/** The {@code xsl:with-param} children of an instruction that calls templates. */
public record Arguments(Argument[] arguments, Location site, boolean isTail) {
  public record Argument(QName name, boolean tunnel, Expr value) {}

  /** The activation of the call. */
  public Activation evaluate(Context context) {
    Activation caller = Activation.of(context);
    Bindings parameters = null;
    Bindings ambient = caller.ambient();
    for (Argument argument : arguments) {
      Sequence value = argument.value.evaluate(context);
      if (argument.tunnel) {
        ambient = Bindings.rebind(ambient, argument.name, value);
      } else {
        parameters = new Bindings(argument.name, value, parameters);
      }
    }
    return caller.call(site, parameters, ambient, isTail);
  }
}
