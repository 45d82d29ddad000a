package understudy.xml;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.xdm.FirstNode;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/** Finds the stylesheet that a document names in {@code <?xml-stylesheet?>}. */
public final class StylesheetLink {
  private static final List<String> TYPES =
      Whitespace.tokens(
          "text/xsl text/xml application/xml application/xslt+xml application/xhtml+xml application/rss+xml application/atom+xml");

  /** The reference of a document that is its own stylesheet. */
  private static final String ITSELF = "#";

  private StylesheetLink() {}

  /** The reference of the first XSLT instruction, whatever its media or title; null for none. */
  public static @Nullable String of(Node document) {
    for (Node node = document.firstChild();
        node != null && node.kind() != NodeKind.ELEMENT;
        node = node.nextSibling()) {
      if (node.kind() == NodeKind.PROCESSING_INSTRUCTION
          && node.requireName().local().equals("xml-stylesheet")) {
        Map<String, String> attributes = PseudoAttributes.parse(node.stringValue());
        if (TYPES.contains(attributes.get("type"))) {
          String href = unescaped(attributes.getOrDefault("href", ""));
          return href.isEmpty() ? ITSELF : href;
        }
      }
    }
    return null;
  }

  private static String unescaped(String value) {
    try {
      return XmlParser.parseFragment(value, TreeInfo.UNKNOWN, Limits.DEFAULT).stringValue();
    } catch (XdmError bareAmpersand) {
      return value;
    }
  }

  /**
   * The stylesheet that a reference names: a file, the document, or with {@code #id} one of its
   * elements.
   */
  public static Node load(String href, Node document, Resources resources) {
    if (!href.startsWith("#")) {
      return resources.module(href, document.info().baseUri());
    }
    if (href.equals(ITSELF)) {
      return document;
    }
    String id = href.substring(1);
    FirstNode found = new FirstNode();
    document.walkDescendants(
        NodeTest.of(NodeKind.ELEMENT),
        element -> !id.equals(element.attributeValue(QName.of("id"))) || found.accept(element));
    Node embedded = found.node() != null ? found.node() : document.elementWithId(id);
    if (embedded == null) {
      throw new XdmError(
              "XTSE0165",
              "no element has the id " + XdmError.quote(id) + " that <?xml-stylesheet?> names")
          .at(Location.of(document.info().baseUri(), 0, 0));
    }
    return embedded;
  }
}
