package understudy.bridge.feature.select;

import org.jspecify.annotations.Nullable;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsMap;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** Keeps data that is written into a page from becoming code or a template. */
public final class DataWrites {
  private static final String URL_ATTRIBUTES =
      " href src action formaction data poster to from by values ";
  private static final String EMBEDDING_ELEMENTS = " iframe frame object embed ";

  /** Text nodes and attributes that hold data. */
  private static final JsMap WRITTEN = JsMap.weak();

  private DataWrites() {}

  public static void markAsData(@Nullable DomNode node) {
    if (node != null && !Js.isAbsent(node)) {
      WRITTEN.put(node, true);
    }
  }

  public static boolean isData(DomNode node) {
    return WRITTEN.find(node) != null;
  }

  /** Reuses a lone text node, so that those who watch the element's children are not disturbed. */
  public static void setText(DomNode node, String text) {
    DomNode child = node.getNodeType() == DomNode.ELEMENT ? node.getFirstChild() : null;
    DomNode holder =
        child != null && child.isText() && child.getNextSibling() == null ? child : node;
    if (holder.getFirstChild() != null || !holder.getTextContent().equals(text)) {
      holder.setTextContent(text);
    }
    markAsData(holder.getNodeType() == DomNode.ELEMENT ? holder.getFirstChild() : holder);
  }

  /** Throws if the text of this node would run. */
  public static void checkText(DomNode node) {
    DomNode element = node.isText() ? node.getParentNode() : node;
    if (element != null && isOfTheWeb(element) && element.getLocalName().equals("script")) {
      throw refusal("a script");
    }
  }

  /** Throws if an attribute with this value would run. */
  public static void checkAttribute(DomNode element, String name, String value) {
    if (!isOfTheWeb(element)) {
      return;
    }
    checkText(element);
    String local = XmlChars.asciiLowerCase(name.substring(name.indexOf(':') + 1));
    if (local.equals("srcdoc") || local.startsWith("on")) {
      throw refusal("the attribute " + name);
    }
    String urls = URL_ATTRIBUTES.contains(" " + local + " ") ? ";" + withoutSpace(value) : "";
    boolean embeds = EMBEDDING_ELEMENTS.contains(" " + element.getLocalName() + " ");
    if (urls.startsWith(";javascript:")
        || (local.equals("values") && urls.contains(";javascript:"))
        || (embeds && urls.startsWith(";data:"))) {
      throw refusal("a URL that runs code, in the attribute " + name);
    }
  }

  private static boolean isOfTheWeb(DomNode element) {
    String uri = element.namespace();
    return uri.equals(Uris.XHTML)
        || uri.equals(Uris.SVG)
        || uri.equals("http://www.w3.org/1998/Math/MathML");
  }

  /** A URL's scheme is read past spaces and control characters, and in any case. */
  private static String withoutSpace(String url) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < url.length(); i++) {
      if (url.charAt(i) > ' ') {
        kept.append(url.charAt(i));
      }
    }
    return XmlChars.asciiLowerCase(kept.toString());
  }

  private static XdmError refusal(String what) {
    return new XdmError("XUTY0008", "a bound value cannot become " + what);
  }
}
