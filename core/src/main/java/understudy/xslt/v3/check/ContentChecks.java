package understudy.xslt.v3.check;

import java.util.List;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;

/** Holds an element's children against its rule. */
final class ContentChecks {
  private final ElementRules rules;

  ContentChecks(ElementRules rules) {
    this.rules = rules;
  }

  void check(StyleElement element, ElementRule rule) {
    List<StyleNode> children = element.content();
    if (rule.content().isEmpty() && !children.isEmpty()) {
      throw element.error("XTSE0260", element.name().lexical() + " must be empty");
    }
    if (!children.isEmpty() && !rule.holdsConstructor() && !element.is("text")) {
      // White space has no meaning here, even under xml:space="preserve".
      children.removeIf(ContentChecks::isBlank);
    }
    int next = 0;
    for (ElementRule.Particle particle : rule.content()) {
      int start = next;
      while (next < children.size()
          && (next == start || particle.repeats())
          && fits(children.get(next), particle)) {
        next++;
      }
      if (particle.required() && next == start) {
        throw next < children.size()
            ? misplaced(element, children.get(next))
            : element.error(
                "XTSE0010", element.name().lexical() + " needs an xsl:" + particle.names().get(0));
      }
    }
    if (next < children.size()) {
      throw misplaced(element, children.get(next));
    }
  }

  /** An extension instruction can hold what it likes; a literal element cannot. */
  void checkLiteral(StyleElement element) {
    ElementRule.Particle body = rules.literalElement.content().get(0);
    for (StyleNode child : element.content()) {
      if (!fits(child, body)
          && !element
              .listedNamespaces("extension-element-prefixes")
              .contains(element.name().uri())) {
        throw misplaced(element, child);
      }
    }
  }

  private static boolean isBlank(StyleNode node) {
    return node instanceof StyleNode.StyleText text && Whitespace.isBlank(text.text());
  }

  private boolean fits(StyleNode child, ElementRule.Particle particle) {
    boolean takesInstructions = particle.takesInstructions();
    if (!(child instanceof StyleElement element)) {
      return takesInstructions || particle.names().contains("#text");
    }
    String local = element.name().local();
    if (takesInstructions) {
      return !element.isXslt() || rules.isInstruction(local) || rules.find(local) == null;
    }
    return element.isXslt() && particle.names().contains(local);
  }

  private static XdmError misplaced(StyleElement parent, StyleNode child) {
    String where = " is not allowed at this place in " + parent.name().lexical();
    if (child instanceof StyleElement element) {
      String code =
          element.is("include") ? "XTSE0170" : element.is("import") ? "XTSE0190" : "XTSE0010";
      return element.error(code, element.name().lexical() + where);
    }
    return parent.error("XTSE0010", "text" + where);
  }

  void checkModule(StyleElement root) {
    for (StyleNode child : root.content()) {
      if (child instanceof StyleElement element) {
        checkTopLevel(root, element);
      } else if (!isBlank(child)) {
        String text = Whitespace.trim(((StyleNode.StyleText) child).text());
        throw root.error(
            "XTSE0120", "the text " + XdmError.quote(text) + " is outside any template");
      }
    }
  }

  private void checkTopLevel(StyleElement root, StyleElement element) {
    String local = element.name().local();
    if (element.name().uri().isEmpty()) {
      throw element.error("XTSE0130", "the top-level element " + local + " needs a namespace");
    }
    boolean isAllowed = rules.isDeclaration(local) && (root.is("package") || !element.is("expose"));
    if (element.isXslt() && !isAllowed && !AttributeChecks.isForwardsCompatible(element)) {
      throw element.error(
          "XTSE0010",
          element.name().lexical()
              + " is not a declaration"
              + Hints.didYouMean(local, rules.names()));
    }
  }
}
