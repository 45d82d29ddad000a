package understudy.xslt.v1;

import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;

/** The faults of structure that Chrome refuses. It lets many others pass, and so do we. */
final class ChromeChecks {
  private ChromeChecks() {}

  static void check(StyleElement element) {
    StyleElement parent = element.parent();
    if (!element.isXslt()) {
      return;
    }
    if (parent == null) {
      checkModule(element);
      return;
    }
    boolean isPlaced =
        switch (element.name().local()) {
          case "when", "otherwise" -> parent.is("choose");
          case "sort" -> parent.is("for-each") || parent.is("apply-templates");
          case "with-param" -> parent.is("call-template") || parent.is("apply-templates");
          default -> true;
        };
    // Within an element of a later version anything may be right. Only templates are checked.
    if (!isPlaced && !isForwardsCompatible(element) && element.declaration().is("template")) {
      throw element.error(
          "XTSE0010",
          element.name().lexical() + " cannot be a child of " + parent.name().lexical());
    }
    if (element.is("variable")
        && element.attribute("select") != null
        && !element.content().isEmpty()) {
      throw element.error(
          "XTSE0620", element.name().lexical() + " has both a select attribute and content");
    }
  }

  static boolean isForwardsCompatible(StyleElement element) {
    StyleElement holder = element.holderOf("version");
    String version = holder == null ? "1.0" : holder.required("version");
    return !version.equals("1.0") && !version.equals("1.1");
  }

  private static void checkModule(StyleElement root) {
    if (!root.is("stylesheet") && !root.is("transform")) {
      throw root.error("XTSE0010", root.name().lexical() + " cannot be the outermost element");
    }
    boolean importsAreOver = false;
    for (StyleNode child : root.content()) {
      if (child instanceof StyleElement element) {
        checkDeclaration(element, importsAreOver);
        importsAreOver |= !element.is("import");
      } else if (!Whitespace.isBlank(((StyleNode.StyleText) child).text())) {
        String text = Whitespace.trim(((StyleNode.StyleText) child).text());
        throw root.error(
            "XTSE0120", "the text " + XdmError.quote(text) + " is outside any template");
      }
    }
  }

  private static void checkDeclaration(StyleElement element, boolean importsAreOver) {
    String name = element.name().lexical();
    if (element.name().uri().isEmpty()) {
      throw element.error("XTSE0130", "the top-level element " + name + " needs a namespace");
    }
    if (element.is("import") && importsAreOver) {
      throw element.error("XTSE0200", "xsl:import must come before all other declarations");
    }
    boolean isKnown =
        element.is("import")
            || element.is("include")
            || element.compiler().vocabulary().findDeclaration(element.name()) != null;
    if (element.isXslt() && !isKnown && !isForwardsCompatible(element)) {
      throw element.error("XTSE0010", name + " is not a declaration of XSLT 1.0");
    }
  }
}
