package understudy.expr;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Sequence;

/**
 * The arguments of a call. In this class each reading evaluates one, converting it as XPath 1.0
 * does, so a body that XPath 1.0 can call reads each argument once. Later versions evaluate and
 * coerce them all beforehand, and pass a subclass.
 */
public class Args {
  private final Expr[] arguments;
  private final Context context;
  private final StaticContext staticContext;

  public Args(Expr[] arguments, Context context, StaticContext staticContext) {
    this.arguments = arguments;
    this.context = context;
    this.staticContext = staticContext;
  }

  public int count() {
    return arguments.length;
  }

  /** An argument as it was compiled, which tells one call from another. */
  public final Expr expression(int index) {
    return arguments[index];
  }

  public Sequence get(int index) {
    return arguments[index].evaluate(context);
  }

  /** The first item, or null for the empty sequence. */
  public @Nullable Item item(int index) {
    return arguments[index].first(context);
  }

  /** The empty sequence reads as the empty string. */
  public String string(int index) {
    return arguments[index].asString(context);
  }

  public double number(int index) {
    return arguments[index].asNumber(context);
  }

  public boolean isTrue(int index) {
    return arguments[index].isTrue(context);
  }

  public final @Nullable Node node(int index) {
    Item item = item(index);
    return item == null ? null : Operands.node(item, "XPTY0004");
  }

  public final Sequence nodes(int index) {
    return Operands.nodes(get(index), "XPTY0004");
  }

  public final Context context() {
    return context;
  }

  public final Environment environment() {
    return context.environment();
  }

  /** The static context of the call. */
  public final StaticContext staticContext() {
    return staticContext;
  }
}
