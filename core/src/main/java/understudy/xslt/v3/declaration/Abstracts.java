package understudy.xslt.v3.declaration;

import understudy.xdm.XdmError;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;

/** Components that a using package is to supply. */
public final class Abstracts {
  private Abstracts() {}

  public static boolean isAbstract(StyleElement declaration) {
    return declaration.attribute("visibility", "").equals("abstract");
  }

  /** The error for running one. */
  public static XdmError error(StyleElement declaration) {
    boolean hasBody = declaration.attribute("select") != null;
    for (StyleNode child : declaration.content()) {
      hasBody |=
          !(child instanceof StyleElement part && (part.is("param") || part.is("context-item")));
    }
    if (hasBody) {
      throw declaration.error(
          "XTSE0010", "an abstract " + declaration.name().lexical() + " cannot have a body");
    }
    return declaration.error(
        "XTDE3052", declaration.attribute("name", "") + " is abstract, and nothing overrides it");
  }
}
