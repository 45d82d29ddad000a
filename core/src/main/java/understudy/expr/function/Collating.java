package understudy.expr.function;

import understudy.expr.Args;
import understudy.expr.StaticContext;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Collations;
import understudy.xdm.atomic.Comparer;

/** Finds the collation that an expression or a call is to use. */
public final class Collating {
  private Collating() {}

  public static Collation byDefault(StaticContext staticContext) {
    String uri = staticContext.defaultCollation();
    return uri.equals(Collations.CODEPOINT_URI)
        ? Collation.CODEPOINT
        : Collations.named(uri, staticContext.baseUri());
  }

  /** The collation that an argument names; the default one if it is absent or empty. */
  public static Collation of(Args args, int index) {
    return index < args.count() && args.item(index) != null
        ? Collations.named(args.string(index), args.staticContext().baseUri())
        : args instanceof LibraryCall.Values values
            ? values.defaultCollation
            : byDefault(args.staticContext());
  }

  public static Comparer comparer(Args args, int index) {
    return new Comparer(of(args, index), args.environment().timezone());
  }
}
