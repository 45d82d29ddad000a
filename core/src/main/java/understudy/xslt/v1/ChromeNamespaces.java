package understudy.xslt.v1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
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

  /**
   * Chrome moves a declaration that a literal element excludes to the outermost element of its
   * module, from where templates inherit it after all.
   */
  private final Map<StyleElement, Namespaces> moved = new HashMap<>();

  void note(StyleElement element) {
    StyleElement parent = element.parent();
    if (parent == null) {
      modules.add(element);
    } else if (element.node().namespaces() != parent.node().namespaces()) {
      List<String> excluded = listed(element, EXCLUDED);
      StyleElement module = moduleOf(element);
      for (Namespaces link :
          element.node().namespaces().declaredSince(parent.node().namespaces())) {
        if (!link.prefix().isEmpty() && excluded.contains(link.uri())) {
          moved.put(
              module, moved.getOrDefault(module, Namespaces.NONE).with(link.prefix(), link.uri()));
        }
      }
    }
  }

  Namespaces ofLiteral(StyleElement element) {
    StyleElement parent = element.parent();
    Namespaces own = element.node().namespaces();
    Namespaces outer = parent == null ? Namespaces.NONE : parent.node().namespaces();
    Namespaces result = Namespaces.NONE;
    if (own != outer) {
      List<String> excluded = parent == null ? new ArrayList<>() : listed(element, EXCLUDED);
      List<Namespaces> declared = own.declaredSince(outer);
      // An element's own default namespace cannot be excluded.
      declared.removeIf(link -> !link.prefix().isEmpty() && excluded.contains(link.uri()));
      result = add(result, declared, new ArrayList<>(), element);
    }
    if (parent != null && parent.is("template")) {
      List<String> withheld = listed(parent, EXCLUDED);
      withheld.addAll(listed(parent, EXTENSIONS));
      result =
          add(
              result,
              moved.getOrDefault(moduleOf(parent), Namespaces.NONE).inScope(),
              withheld,
              element);
      result = add(result, outer.declaredSince(Namespaces.NONE), withheld, element);
    }
    return result;
  }

  private static StyleElement moduleOf(StyleElement element) {
    StyleElement module = element;
    for (StyleElement outer = element; outer != null; outer = outer.parent()) {
      module = outer;
    }
    return module;
  }

  /**
   * What a module lists holds for the rest of its stylesheet level, across includes. Lists on other
   * XSLT elements are not read. Literal elements are looked at before their module's includes are.
   */
  private List<String> listed(StyleElement element, String attribute) {
    List<String> uris = new ArrayList<>();
    for (StyleElement outer = element; outer != null; outer = outer.parent()) {
      if (!outer.isXslt()) {
        addListed(outer, attribute, uris);
      }
    }
    int last = (element.is("template") ? element : moduleOf(element)).order();
    for (StyleElement module : modules) {
      if (module.precedence() == element.precedence() && module.order() <= last) {
        addListed(module, attribute, uris);
      }
    }
    return uris;
  }

  /** {@code #all} is just a prefix that is not declared. */
  private static void addListed(StyleElement element, String attribute, List<String> uris) {
    for (String prefix : Whitespace.tokens(element.attribute(attribute, ""))) {
      String uri = element.node().namespaces().uriOf(prefix.equals("#default") ? "" : prefix);
      if (!uri.isEmpty()) {
        uris.add(uri);
      }
    }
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
