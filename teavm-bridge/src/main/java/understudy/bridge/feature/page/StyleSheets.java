package understudy.bridge.feature.page;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.xdm.BaseUri;
import understudy.xdm.Uris;
import understudy.xml.PseudoAttributes;

/** The CSS that a result links to. */
final class StyleSheets {
  private static final String APPLIED =
      ":is(link[rel=stylesheet i][href]:not([href=''],[disabled]),style):is(:not([type]),[type='text/css' i])";

  private StyleSheets() {}

  /** Whether an inserted node is loading CSS that scripts wait for, and will say when it has. */
  static boolean blocksScripts(DomNode node) {
    return node.namespace().equals(Uris.XHTML)
        && Browser.matches(node, APPLIED)
        && (node.getLocalName().equals("link") || node.getTextContent().contains("@import"))
        && suitsMedium(node);
  }

  @JSBody(params = "element", script = "return matchMedia(element.media).matches;")
  private static native boolean suitsMedium(DomNode element);

  /** The CSS file that a node names, if it is an {@code <?xml-stylesheet?>} for one. */
  private static @Nullable String hrefOf(DomNode node) {
    if (!node.getNodeName().equals("xml-stylesheet") || node.getNodeType() == DomNode.ELEMENT) {
      return null;
    }
    Map<String, String> attributes = PseudoAttributes.parse(node.getNodeValue());
    return attributes.getOrDefault("type", "text/css").equals("text/css")
        ? attributes.get("href")
        : null;
  }

  /** Instructions come before any base element. */
  static void rebase(DomNode result, String address) {
    for (DomNode node = result.getFirstChild(); node != null; node = node.getNextSibling()) {
      String href = hrefOf(node);
      if (href != null) {
        Js.set(node, "data", node.getNodeValue().replace(href, BaseUri.resolve(href, address)));
      }
    }
  }

  static void nameEncoding(DomNode result, String label) {
    for (DomNode node = result.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (hrefOf(node) != null && !node.getNodeValue().contains("charset")) {
        Js.set(node, "data", node.getNodeValue() + " charset='" + label + "'");
      }
    }
  }

  /**
   * An instruction does not say when its CSS has loaded. So each one that is loading gets a link to
   * the same file, which does, and then goes.
   */
  static void shadowInstructions(DomNode root, Consumer<DomNode> loading) {
    for (DomNode node = root; node != null; node = node.getPreviousSibling()) {
      String href = hrefOf(node);
      if (href != null) {
        DomNode link = Browser.append(root, "link", "");
        link.setAttribute("rel", "stylesheet");
        link.setAttribute("href", href);
        Browser.onceLoaded(link, event -> link.remove());
        loading.accept(link);
      }
    }
  }
}
