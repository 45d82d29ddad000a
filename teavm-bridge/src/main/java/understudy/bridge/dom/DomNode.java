package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;

/** Any node of any DOM: the browser's, jsdom's or slimdom's. Not every member suits every kind. */
public abstract class DomNode implements JSObject {
  public static final int ELEMENT = 1;
  public static final int ATTRIBUTE = 2;
  public static final int TEXT = 3;
  public static final int CDATA = 4;
  public static final int INSTRUCTION = 7;
  public static final int COMMENT = 8;
  public static final int DOCUMENT = 9;
  public static final int DOCTYPE = 10;
  public static final int FRAGMENT = 11;

  /** Judges by its members, since each frame and each library has classes of its own. */
  @JSBody(
      params = "value",
      script =
          "return value != null && typeof value.nodeType === 'number' && typeof value.cloneNode === 'function';")
  public static native boolean isNode(@Nullable JSObject value);

  @JSProperty
  public abstract int getNodeType();

  @JSProperty
  public abstract String getNodeName();

  @JSProperty
  public abstract String getLocalName();

  @JSProperty
  public abstract @Nullable String getPrefix();

  @JSBody(script = "return this.namespaceURI || '';")
  public native String namespace();

  @JSProperty
  public abstract String getNodeValue();

  @JSProperty
  public abstract String getTextContent();

  @JSProperty
  public abstract void setTextContent(String text);

  @JSProperty
  public abstract @Nullable DomNode getParentNode();

  @JSProperty
  public abstract @Nullable DomNode getOwnerElement();

  @JSProperty
  public abstract @Nullable DomNode getFirstChild();

  @JSProperty
  public abstract @Nullable DomNode getLastChild();

  @JSProperty
  public abstract @Nullable DomNode getNextSibling();

  @JSProperty
  public abstract @Nullable DomNode getPreviousSibling();

  @JSProperty
  public abstract @Nullable DomNode getFirstElementChild();

  @JSProperty
  public abstract @Nullable DomNode getNextElementSibling();

  @JSProperty
  public abstract JsArray getAttributes();

  /** The node that holds the children: a template's content, or else this one. */
  @JSBody(script = "return this.localName === 'template' && this.content || this;")
  public native DomNode container();

  @JSBody(script = "return this.ownerDocument || this;")
  public native DomNode document();

  @JSBody(script = "return this.contentType === 'text/html';")
  public native boolean isHtmlDocument();

  /** A document's base URI, or the empty string. */
  @JSBody(script = "var uri = this.baseURI || ''; return uri === 'about:blank' ? '' : uri;")
  public native String baseUri();

  @JSBody(script = "return this.length > 0;")
  public native boolean hasData();

  /** Adds to a last child that is text, as a parser would. */
  @JSBody(
      params = "text",
      script =
          "var last = this.lastChild; if (last && last.nodeType === 3) last.appendData(text); else this.append(text);")
  public native void appendText(String text);

  public abstract void append(String text);

  public abstract boolean hasAttributes();

  /** Null in a DOM that lacks the method. */
  @JSBody(script = "return this.getAttributeNames ? this.getAttributeNames() : null;")
  public native @Nullable JsArray attributeNames();

  public abstract @Nullable String getAttribute(String name);

  public abstract @Nullable DomNode getAttributeNodeNS(@Nullable String namespace, String local);

  public abstract void setAttribute(String name, String value);

  public abstract void setAttributeNS(@Nullable String namespace, String name, String value);

  public abstract void removeAttribute(String name);

  public abstract JsArray getElementsByTagNameNS(@Nullable String namespace, String local);

  public abstract @Nullable DomNode getElementById(String id);

  /** The descendants with a local name, in any namespace; null if this node cannot list them. */
  @JSBody(
      params = "local",
      script =
          "return this.getElementsByTagNameNS ? this.getElementsByTagNameNS('*', local) : null;")
  native @Nullable JsArray descendantsNamed(String local);

  public abstract @Nullable DomNode querySelector(String selector);

  public abstract DomNode appendChild(DomNode child);

  public abstract DomNode insertBefore(DomNode child, @Nullable DomNode before);

  public abstract DomNode cloneNode(boolean deep);

  public abstract void remove();

  public abstract void addEventListener(String type, Js.Callback listener);

  public abstract DomNode createElementNS(@Nullable String namespace, String name);

  public abstract DomNode createTextNode(String text);

  public abstract DomNode createCDATASection(String text);

  public abstract DomNode createComment(String text);

  public abstract DomNode createProcessingInstruction(String target, String data);

  public abstract DomNode createDocumentFragment();

  @JSBody(script = "return this.implementation.createDocument(null, null, null);")
  public native DomNode newXmlDocument();

  @JSBody(script = "return this.implementation.createHTMLDocument('');")
  public native DomNode newHtmlDocument();

  public final void removeChildren() {
    for (DomNode child = getLastChild(); child != null; child = getLastChild()) {
      child.remove();
    }
  }

  public final void moveChildrenTo(DomNode target) {
    for (DomNode child = getFirstChild(); child != null; child = getFirstChild()) {
      target.appendChild(child);
    }
  }

  public final boolean isText() {
    int type = getNodeType();
    return type == TEXT || type == CDATA;
  }
}
