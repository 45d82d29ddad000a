package understudy.xslt.v3.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;

/** Finds the static errors that an element shows by itself, so that compiling need not. */
public final class Validator {
  /** Elements that take a {@code select} attribute or content, and the error for having both. */
  private static final List<String> SELECT_OR_CONTENT =
      Whitespace.tokens(
          "variable XTSE0620 param XTSE0620 with-param XTSE0620 attribute XTSE0840 value-of XTSE0870"
              + " processing-instruction XTSE0880 namespace XTSE0910 comment XTSE0940 sort XTSE1015"
              + " perform-sort XTSE1040 break XTSE3125 on-completion XTSE3125 try XTSE3140 catch XTSE3150"
              + " sequence XTSE3185 on-empty XTSE3185 on-non-empty XTSE3185 merge-key XTSE3200"
              + " map-entry XTSE3280 accumulator-rule XTSE0010");

  private static final List<String> NAMED_COMPONENTS =
      Whitespace.tokens(
          "template mode attribute-set key decimal-format variable param function output accumulator character-map");

  private final ElementRules rules = ElementRules.shared();
  private final ContentChecks content = new ContentChecks(rules);

  private @Nullable String annotations;
  private boolean hasStrangers;

  /** Sees each element before its content. Returns whether XSLT 3.0 has no element of its name. */
  public boolean meet(StyleElement element) {
    if (!element.isXslt()) {
      return false;
    }
    String local = element.name().local();
    boolean isUnknown = rules.find(local) == null;
    hasStrangers |= isUnknown || (isTopLevel(element) && !rules.isDeclaration(local));
    return isUnknown;
  }

  private static boolean isTopLevel(StyleElement element) {
    StyleElement parent = element.parent();
    return parent != null && parent.parent() == null && parent.isXslt();
  }

  /** Sees each element after its content. */
  public void check(StyleElement element) {
    if (hasStrangers && isIgnored(element)) {
      return;
    }
    if (!element.isXslt()) {
      AttributeChecks.check(element, rules.literalElement);
      content.checkLiteral(element);
      return;
    }
    ElementRule rule = rules.find(element.name().local());
    boolean isModule = element.is("stylesheet") || element.is("transform") || element.is("package");
    if (isModule != (element.parent() == null)) {
      throw element.error(
          "XTSE0010",
          element.name().lexical()
              + (isModule ? " must" : " cannot")
              + " be the outermost element");
    }
    if (rule == null) {
      return;
    }
    if (element.is("import-schema")) {
      throw element.error(
          "XTSE1650", "schemas cannot be imported: this processor is not schema-aware");
    }
    AttributeChecks.check(element, rule);
    if (isModule) {
      content.checkModule(element);
      checkAnnotations(element);
      return;
    }
    content.check(element, rule);
    refuseSelectWithContent(element);
    refuseReservedName(element);
    refuseGlobalOnly(element);
    checkFork(element);
    if (element.content().size() > 1) {
      refuseRepeatedNames(element, "param", "XTSE0580");
      refuseRepeatedNames(element, "with-param", "XTSE0670");
      checkSorts(element);
    }
  }

  private void checkAnnotations(StyleElement module) {
    String asked = module.attribute("input-type-annotations", "unspecified");
    if (!asked.equals("unspecified")) {
      if (annotations != null && !annotations.equals(asked)) {
        throw module.error("XTSE0265", "the modules disagree on input-type-annotations");
      }
      annotations = asked;
    }
  }

  /** What an element of a later version holds is not ours to judge, apart from its fallback. */
  private boolean isIgnored(StyleElement element) {
    for (StyleElement inner = element; ; ) {
      StyleElement outer = inner.parent();
      if (outer == null) {
        return false;
      }
      if (isTopLevel(inner) && !rules.isDeclaration(inner.name().local())) {
        return true;
      }
      if (outer.isXslt() && rules.find(outer.name().local()) == null && !inner.is("fallback")) {
        return true;
      }
      inner = outer;
    }
  }

  private static void refuseSelectWithContent(StyleElement element) {
    int index =
        element.content().isEmpty() || element.attribute("select") == null
            ? -1
            : SELECT_OR_CONTENT.indexOf(element.name().local());
    if (index >= 0 && hasContent(element)) {
      throw element.error(
          SELECT_OR_CONTENT.get(index + 1),
          element.name().lexical() + " has both a select attribute and content");
    }
  }

  /** Whether the element holds more than the parts that say how it is to work. */
  private static boolean hasContent(StyleElement element) {
    for (StyleNode child : element.content()) {
      if (!(child instanceof StyleElement part
          && (part.is("fallback") || part.is("sort") || part.is("catch")))) {
        return true;
      }
    }
    return false;
  }

  private static void refuseReservedName(StyleElement element) {
    if (element.attribute("name") == null || !NAMED_COMPONENTS.contains(element.name().local())) {
      return;
    }
    QName name = element.qName("name");
    if (AttributeChecks.isReserved(name.uri())
        && !(element.is("template") && name.is(Uris.XSLT, "initial-template"))) {
      throw element.error("XTSE0080", "the name " + name + " is in a reserved namespace");
    }
  }

  private static void refuseRepeatedNames(StyleElement element, String child, String code) {
    List<StyleElement> bindings = element.children(child);
    if (bindings.size() < 2) {
      return;
    }
    Set<QName> seen = new HashSet<>();
    for (StyleElement binding : bindings) {
      if (!seen.add(binding.qName("name")) && !element.is("override")) {
        throw binding.error(code, "the parameter " + binding.qName("name") + " stands here twice");
      }
    }
  }

  private static void refuseGlobalOnly(StyleElement element) {
    if ((element.is("variable") || element.is("param"))
        && element.declaration() != element
        && (element.attribute("visibility") != null || element.attribute("static") != null)) {
      throw element.error(
          "XTSE0090", "only a global variable or parameter has a visibility, or can be static");
    }
  }

  private static void checkFork(StyleElement element) {
    int groupings = element.is("fork") ? element.children("for-each-group").size() : 0;
    if (groupings > 0 && groupings + element.children("sequence").size() > 1) {
      throw element.error("XTSE0010", "in xsl:fork, xsl:for-each-group must stand alone");
    }
  }

  private static void checkSorts(StyleElement element) {
    List<StyleElement> sorts = element.children("sort");
    for (int i = 1; i < sorts.size(); i++) {
      if (sorts.get(i).attribute("stable") != null) {
        throw sorts
            .get(i)
            .error("XTSE1017", "only the first xsl:sort can have the attribute stable");
      }
    }
  }
}
