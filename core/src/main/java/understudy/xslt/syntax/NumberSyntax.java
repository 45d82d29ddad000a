package understudy.xslt.syntax;

import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.xdm.XdmError;
import understudy.xslt.compile.StyleElement;

/** What {@code xsl:number} has in all versions. */
public final class NumberSyntax {
  private NumberSyntax() {}

  /** Whether its patterns match the same nodes every time, as they do without local variables. */
  public static boolean isRepeatable(StyleElement element) {
    return element.scope().variables() == null
        || !(readsLocals(element, "count") || readsLocals(element, "from"));
  }

  /** Every pattern is an expression too. */
  private static boolean readsLocals(StyleElement element, String attribute) {
    try {
      Expr pattern = element.optionalExpression(attribute);
      return pattern != null && Depends.on(Depends.LOCALS, pattern);
    } catch (XdmError reportedWhenReadAsAPattern) {
      return true;
    }
  }
}
