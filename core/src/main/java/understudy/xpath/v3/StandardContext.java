package understudy.xpath.v3;

import org.jspecify.annotations.Nullable;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.Slots;
import understudy.expr.StaticContext;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** A static context with the standard functions, the customary prefixes and no variables. */
public class StandardContext implements StaticContext {
  private final Slots slots = new Slots();

  @Override
  public @Nullable String namespaceUri(String prefix) {
    return switch (prefix) {
      case "xml" -> Uris.XML;
      case "xs" -> Uris.XS;
      case "xsi" -> Uris.XSI;
      case "fn" -> Uris.FN;
      case "math" -> Uris.MATH;
      case "map" -> Uris.MAP;
      case "array" -> Uris.ARRAY;
      case "err" -> Uris.ERR;
      default -> null;
    };
  }

  @Override
  public @Nullable Expr variable(QName name) {
    return null;
  }

  @Override
  public @Nullable Definition function(QName name, int arity) {
    return XPath3.library().find(name, arity);
  }

  @Override
  public Slots slots() {
    return slots;
  }
}
