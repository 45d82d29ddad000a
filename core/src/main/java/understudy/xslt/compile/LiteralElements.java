package understudy.xslt.compile;

import java.util.List;
import understudy.expr.Expr;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xslt.instruction.Attribute;
import understudy.xslt.instruction.NameSource;
import understudy.xslt.instruction.StartElement;

/** Compiles literal result elements (XSLT 3.0 §11.1). */
public final class LiteralElements {
  private LiteralElements() {}

  static void compile(StyleElement element, BlockBuilder block) {
    NameSource name = NameSource.of(aliased(element, element.name()));
    block.add(
        element,
        new StartElement(name, element.dialect().constructors().literalNamespaces(element)));
    element.dialect().constructors().afterStartTag(element, block);
    AttributeSet.use(element, block);
    for (Node attribute : element.attributeNodes()) {
      QName written = attribute.requireName();
      if (!written.uri().equals(Uris.XSLT)) {
        QName result = written.uri().isEmpty() ? written : aliased(element, written);
        Expr value = ValueTemplates.parse(attribute.stringValue(), element);
        block.add(element, new Attribute(NameSource.of(result), value));
      }
    }
    block.addContent(element).add(element, StartElement.END);
  }

  private static QName aliased(StyleElement element, QName written) {
    Namespaces alias = element.compiler().components().aliases.get(written.uri());
    return alias == null ? written : element.dialect().constructors().alias(written, alias);
  }

  /** Adds the {@code xsl:fallback} children of an element. Returns whether it has any. */
  public static boolean addFallbacks(StyleElement element, BlockBuilder block) {
    List<StyleElement> fallbacks = element.children("fallback");
    fallbacks.forEach(block::addContent);
    return !fallbacks.isEmpty();
  }
}
