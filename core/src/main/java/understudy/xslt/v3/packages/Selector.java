package understudy.xslt.v3.packages;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.expr.Numerals;
import understudy.host.NumberHost;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.Whitespace;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.v3.context.NameTests;

/**
 * One token of an {@code xsl:expose} or {@code xsl:accept}.
 *
 * @param arity -1 if the token gives none
 */
record Selector(StyleElement element, String token, NodeTest test, int arity) {
  /** The tokens of some elements. {@code wildcardCode} is for naming a component of no kind. */
  static List<Selector> of(List<StyleElement> elements, String wildcardCode) {
    List<Selector> selectors = new ArrayList<>();
    for (StyleElement element : elements) {
      for (String token : Whitespace.tokens(element.required("names"))) {
        Selector selector = parse(element, token);
        if (selector.isExact() && element.attribute("component", "").equals("*")) {
          throw element.error(wildcardCode, "with component=\"*\", the names must be wildcards");
        }
        selectors.add(selector);
      }
    }
    return selectors;
  }

  private static Selector parse(StyleElement element, String token) {
    int hash = token.lastIndexOf('#');
    boolean hasArity =
        hash > 0
            && hash + 1 < token.length()
            && Numerals.endOfDigits(token, hash + 1) == token.length();
    return new Selector(
        element,
        token,
        NameTests.parse(element, hasArity ? token.substring(0, hash) : token, "XTSE0020"),
        hasArity ? (int) NumberHost.HOST.parse(token.substring(hash + 1)) : -1);
  }

  boolean isExact() {
    return test.name() != null;
  }

  String visibility() {
    return element.attribute("visibility", "");
  }

  boolean matches(Component.Id id) {
    String kind = element.attribute("component", "");
    return (kind.equals("*") || kind.equals(id.kind()))
        && test.matches(NodeKind.ATTRIBUTE, id.name())
        && (arity < 0 || arity == id.arity());
  }

  /** The most specific of the selectors that match; of equals, the last. */
  static @Nullable Selector best(
      List<Selector> selectors, Component.Id id, Predicate<Selector> applies) {
    Selector best = null;
    for (Selector selector : selectors) {
      if (selector.matches(id)
          && applies.test(selector)
          && (best == null || selector.test.priority() >= best.test.priority())) {
        best = selector;
      }
    }
    return best;
  }

  void requireMatch(Collection<Component.Id> ids, String errorCode) {
    boolean found = !isExact();
    for (Component.Id id : ids) {
      found |= matches(id);
    }
    if (!found) {
      throw element.error(
          errorCode, "there is no " + element.attribute("component", "") + " " + token);
    }
  }

  void requireArity() {
    if (isExact() && arity < 0 && element.attribute("component", "").equals("function")) {
      throw element.error(
          "XTSE3020", "the function " + token + " needs an arity, as in " + token + "#1");
    }
  }
}
