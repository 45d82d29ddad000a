package understudy.serialize.chrome;

import java.util.List;
import understudy.serialize.Markup;
import understudy.serialize.OutputProperties;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** What libxml2 adds to XML under an XHTML 1.0 doctype, after that standard's appendix C. */
final class Xhtml {
  private static final List<String> VOID =
      Whitespace.tokens("area base basefont br col frame hr img input isindex link meta param");
  private static final List<String> NAME_IS_ID =
      Whitespace.tokens("a p div img map applet form frame iframe");
  private static final QName ID = QName.of("id");
  private static final QName LANG = QName.of("lang");
  private static final QName XML_LANG = new QName("xml", Uris.XML, "lang");

  private Xhtml() {}

  static boolean isDoctypeOf(OutputProperties properties) {
    if (properties.get("doctype-system") == null && properties.get("doctype-public") == null) {
      return false;
    }
    for (String kind : Whitespace.tokens("Strict Transitional Frameset")) {
      String systemId =
          "http://www.w3.org/TR/xhtml1/DTD/xhtml1-" + XmlChars.asciiLowerCase(kind) + ".dtd";
      if (systemId.equals(properties.get("doctype-system"))
          || properties
              .get("doctype-public", "")
              .equals("-//W3C//DTD XHTML 1.0 " + kind + "//EN")) {
        return true;
      }
    }
    return false;
  }

  static boolean isVoid(QName name) {
    return name.prefix().isEmpty()
        && (name.uri().isEmpty() || name.uri().equals(Uris.XHTML))
        && VOID.contains(name.local());
  }

  static void writeAttributes(Node element, Node parent, Markup out) {
    QName name = element.requireName();
    if (name.is("", "html") && element.namespaces() == parent.namespaces()) {
      out.namespace("", Uris.XHTML);
    }
    element.walkAttributes(
        NodeTest.ANY,
        attribute -> {
          QName attributeName = attribute.requireName();
          String value = attribute.stringValue();
          boolean isMinimized =
              value.isEmpty() && HtmlName.of(attributeName).attributeTraits == HtmlElements.BOOLEAN;
          out.attribute(attributeName, isMinimized ? attributeName.local() : value);
          return true;
        });
    if (NAME_IS_ID.contains(name.local())) {
      mirror(element, QName.of("name"), ID, out);
    }
    mirror(element, LANG, XML_LANG, out);
    mirror(element, XML_LANG, LANG, out);
  }

  private static void mirror(Node element, QName from, QName to, Markup out) {
    String value = element.attributeValue(from);
    if (value != null && element.attribute(to) == null) {
      out.attribute(to, value);
    }
  }

  static boolean lacksContentType(Node element, Node parent) {
    return element.requireName().local().equals("head")
        && parent.requireName().local().equals("html")
        && element.walkChildren(
            NodeTest.of(NodeKind.ELEMENT),
            child ->
                !(HtmlElements.isNamed(child, "meta") && HtmlElements.declaresContentType(child)));
  }

  static void writeContentType(String encoding, Markup out) {
    out.startTag(QName.of("meta"));
    out.attribute(QName.of("http-equiv"), "Content-Type");
    out.attribute(QName.of("content"), "text/html; charset=" + encoding);
    out.endEmpty(true);
  }
}
