package understudy.xslt.v3.packages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import understudy.xdm.QName;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Global;
import understudy.xslt.run.Routine;
import understudy.xslt.v3.context.Originals;
import understudy.xslt.v3.context.StylesheetFunction;
import understudy.xslt.v3.context.XsltStaticContext;
import understudy.xslt.v3.declaration.Abstracts;
import understudy.xslt.v3.declaration.Functions;
import understudy.xslt.v3.declaration.Globals;
import understudy.xslt.v3.declaration.Templates;

/**
 * The declarations in {@code xsl:override}. The used package is compiled anew for each use, so an
 * override just defines its component again, and the package's own calls follow.
 */
final class Overrides {
  private Overrides() {}

  /** Returns the component as the using package has it. */
  static Component apply(StyleElement element, Component overridden) {
    if (!overridden.visibility.equals("public") && !overridden.visibility.equals("abstract")) {
      throw element.error(
          "XTSE3060",
          overridden.id + " is " + overridden.visibility + ", and cannot be overridden");
    }
    if (!isCompatible(element, overridden.declaration)) {
      throw element.error(
          "XTSE3070",
          "the signature differs from that of " + overridden.id + " in the used package");
    }
    Object original = redefine(element, overridden);
    Originals.record(
        element,
        overridden.declaration,
        overridden.visibility.equals("abstract") ? Originals.ABSTRACT : original);
    return new Component(
        overridden.id, element, overridden.value, Component.declaredVisibility(element));
  }

  /** Returns a copy of the old definition. */
  private static Object redefine(StyleElement element, Component overridden) {
    Object value = overridden.value;
    if (value instanceof Routine template) {
      Templates.define(element, template);
      return template.copy();
    }
    if (value instanceof StylesheetFunction function) {
      Functions.define(element, function);
      return function.keepFor(overridden.declaration, Abstracts.isAbstract(overridden.declaration));
    }
    if (value instanceof Global global) {
      Global original = element.compiler().newGlobal(global.name());
      original.define(global.initializer());
      Globals.define(element, global);
      return original;
    }
    AttributeSet set = (AttributeSet) value;
    set.overrideWith(element);
    return set.copy();
  }

  private static boolean isCompatible(StyleElement override, StyleElement original) {
    if (!haveSameType(override, original)) {
      return false;
    }
    if (override.is("function")) {
      List<StyleElement> theirs = original.children("param");
      boolean agrees = determinism(override).equals(determinism(original));
      for (int i = 0; i < theirs.size(); i++) {
        agrees &= haveSameType(override.children("param").get(i), theirs.get(i));
      }
      return agrees;
    }
    return !override.is("template")
        || (haveSameParameters(override, original)
            && contextItem(override).equals(contextItem(original)));
  }

  private static String determinism(StyleElement function) {
    String written = function.attribute("new-each-time", "");
    return written.equals("maybe") ? written : function.flag("new-each-time", true) ? "yes" : "no";
  }

  private static boolean haveSameType(StyleElement a, StyleElement b) {
    return XsltStaticContext.typeOf(a).isSubtypeOf(XsltStaticContext.typeOf(b))
        && XsltStaticContext.typeOf(b).isSubtypeOf(XsltStaticContext.typeOf(a));
  }

  /** A template may add parameters that are optional, and leave out those that tunnel. */
  private static boolean haveSameParameters(StyleElement override, StyleElement original) {
    Map<QName, StyleElement> ours = new HashMap<>();
    override.children("param").forEach(parameter -> ours.put(parameter.qName("name"), parameter));
    boolean agrees = true;
    for (StyleElement theirs : original.children("param")) {
      StyleElement own = ours.remove(theirs.qName("name"));
      agrees &=
          own == null
              ? theirs.flag("tunnel", false)
              : haveSameType(own, theirs)
                  && own.flag("tunnel", false) == theirs.flag("tunnel", false)
                  && own.flag("required", false) == theirs.flag("required", false);
    }
    for (StyleElement added : ours.values()) {
      agrees &= !added.flag("required", false);
    }
    return agrees;
  }

  private static String contextItem(StyleElement template) {
    String described = "optional item()";
    for (StyleElement declared : template.children("context-item")) {
      described =
          declared.attribute("use", "optional")
              + " "
              + (declared.attribute("as") == null ? "item()" : XsltStaticContext.typeOf(declared));
    }
    return described;
  }
}
