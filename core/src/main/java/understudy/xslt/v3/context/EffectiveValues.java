package understudy.xslt.v3.context;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.AtomicType;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Collations;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.v3.check.ElementRules;

/** Checks what value templates give at run time. */
public final class EffectiveValues {
  private EffectiveValues() {}

  /** The trimmed value, which must be one that the attribute allows. */
  public static String checked(
      StyleElement element, String attribute, Expr template, Context context) {
    String value = template.asString(context);
    ElementRules.shared().checkEffectiveValue(element, attribute, value);
    return Whitespace.trim(value);
  }

  public static void checkLanguage(StyleElement element, String language) {
    if (!language.isEmpty() && Casts.parse(language, AtomicType.LANGUAGE) == null) {
      throw element.error("XTDE0030", XdmError.quote(language) + " is not a language code");
    }
  }

  /** A null URI asks for the element's default collation. */
  public static Collation collation(StyleElement element, @Nullable String uri, String errorCode) {
    Collation collation =
        Collations.find(uri == null ? element.defaultCollation() : uri, element.baseUri());
    if (collation == null) {
      throw element.error(errorCode, "there is no collation " + uri);
    }
    return collation;
  }
}
