package understudy.chrome;

import java.util.ArrayList;
import java.util.List;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.Uris;
import understudy.xslt.compile.StyleElement;

/**
 * Which namespaces Chrome copies to a literal result element: those that it declares itself and, if
 * it is a child of {@code xsl:template}, those in scope there. One inside {@code xsl:if} or {@code
 * xsl:for-each} gets none from its ancestors.
 */
final class ChromeNamespaces {
  private static final String EXCLUDED = "exclude-result-prefixes";
  private static final String EXTENSIONS = "extension-element-prefixes";

  /** The outermost elements in the order of reading. */
  private final List<StyleElement> modules = new ArrayList<>();

  void note(StyleElement element) {
    if (element.parent() == null) {
      modules.add(element);
    }
  }

  Namespaces ofLiteral(StyleElement element) {
    StyleElement parent = element.parent();
    Namespaces own = element.node().namespaces();
    Namespaces outer = parent == null ? Namespaces.NONE : parent.node().namespaces();
    boolean inherits = parent != null && parent.is("template");
    if (own == outer && !inherits) {
      return Namespaces.NONE;
    }
    List<String> excluded = parent == null ? new ArrayList<>() : listed(element, EXCLUDED);
    Namespaces result = add(Namespaces.NONE, own.declaredSince(outer), excluded, element);
    if (inherits && parent != null) {
      List<String> withheld = listed(parent, EXCLUDED);
      withheld.addAll(listed(parent, EXTENSIONS));
      result = add(result, outer.inScope(), withheld, element);
    }
    return result;
  }

  /** What a module lists holds for the rest of its stylesheet level, across includes. */
  private List<String> listed(StyleElement element, String attribute) {
    List<String> uris = element.listedNamespaces(attribute);
    for (StyleElement module : modules) {
      if (module.precedence() == element.precedence() && module.order() < element.order()) {
        uris.addAll(module.listedNamespaces(attribute));
      }
    }
    return uris;
  }

  private static Namespaces add(
      Namespaces start, List<Namespaces> links, List<String> excluded, StyleElement element) {
    Namespaces result = start;
    for (Namespaces link : links) {
      Namespaces alias = element.compiler().components().aliases.get(link.uri());
      String uri = alias == null ? link.uri() : alias.uri();
      boolean isLeftOut = link.uri().equals(Uris.XSLT) || excluded.contains(link.uri());
      if (!isLeftOut
          && (alias == null || !uri.isEmpty())
          && result.uriOf(link.prefix()).isEmpty()) {
        result = result.with(link.prefix(), uri);
      }
    }
    return result;
  }

  /** {@code xsl:copy} takes only the namespaces that the element declares itself. */
  static Namespaces ofCopy(Node element) {
    Node parent = element.parent();
    Namespaces own = element.namespaces();
    Namespaces outer = parent == null ? Namespaces.NONE : parent.namespaces();
    Namespaces result = Namespaces.NONE;
    if (own != outer) {
      for (Namespaces link : own.declaredSince(outer)) {
        result = result.with(link.prefix(), link.uri());
      }
    }
    return result;
  }
}
