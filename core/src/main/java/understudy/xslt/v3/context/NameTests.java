package understudy.xslt.v3.context;

import org.jspecify.annotations.Nullable;
import understudy.expr.path.Step;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xslt.compile.StyleElement;

/** Reads the tokens of attributes that list names and wildcards. */
public final class NameTests {
  private NameTests() {}

  /** A test of attributes, because on their axis a name without a prefix is in no namespace. */
  public static NodeTest parse(StyleElement element, String token, String errorCode) {
    if (nameLike(element, token, "") == null) {
      throw element.error(
          errorCode,
          XdmError.quote(token)
              + " is neither a name nor a wildcard, or its prefix is not declared");
    }
    return ((Step) XsltStaticContext.GRAMMAR.parse("@" + token, element)).test();
  }

  /** The token with a name in its wildcard's place, expanded; null if it is no name test. */
  public static @Nullable QName nameLike(StyleElement element, String token, String defaultUri) {
    if (token.startsWith("*:")) {
      return XmlChars.isNcName(token.substring(2)) ? QName.of(token.substring(2)) : null;
    }
    boolean isWildcard = token.equals("*") || token.endsWith(":*") || token.endsWith("}*");
    return element.expand(
        isWildcard ? token.substring(0, token.length() - 1) + "any" : token, defaultUri);
  }
}
