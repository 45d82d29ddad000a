package understudy.bridge.dom;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xdm.NodeKind;
import understudy.xdm.XdmError;

/**
 * Any node of any DOM: the browser's, jsdom's, slimdom's or xmldom's. Not every member suits every
 * kind.
 */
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

  @JSBody(script = "return this.prefix || '';")
  public native String prefix();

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

  /** xmldom has no links from element to element. */
  @JSBody(
      script =
          "var node = this.firstElementChild; if (node === undefined) for (node = this.firstChild; node && node.nodeType !== 1;) node = node.nextSibling; return node;")
  public native @Nullable DomNode getFirstElementChild();

  @JSBody(
      script =
          "var node = this.nextElementSibling; if (node === undefined) for (node = this.nextSibling; node && node.nodeType !== 1;) node = node.nextSibling; return node;")
  public native @Nullable DomNode getNextElementSibling();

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
          "var last = this.lastChild; if (last && last.nodeType === 3) last.appendData(text); else this.appendChild((this.ownerDocument || this).createTextNode(text));")
  public native void appendText(String text);

  @JSBody(
      params = "text",
      script =
          "if (this.append) this.append(text); else this.appendChild(this.ownerDocument.createTextNode(text));")
  public native void append(String text);

  public abstract boolean hasAttributes();

  public abstract boolean hasChildNodes();

  @JSBody(
      script =
          "if (this.getAttributeNames) return this.getAttributeNames();"
              + " for (var names = [], i = 0; i < this.attributes.length; i++) names[i] = this.attributes[i].nodeName; return names;")
  public native JsArray attributeNames();

  public abstract @Nullable String getAttribute(String name);

  /** The value of an attribute in no namespace. */
  @JSBody(
      params = "local",
      script =
          "var value = this.getAttributeNS(null, local); return value === '' && !this.getAttributeNodeNS(null, local) ? null : value;")
  native @Nullable String plainAttribute(String local);

  public abstract @Nullable DomNode getAttributeNodeNS(@Nullable String namespace, String local);

  public abstract void setAttribute(String name, String value);

  public abstract void setAttributeNS(@Nullable String namespace, String name, String value);

  public abstract void removeAttribute(String name);

  public abstract JsArray getElementsByTagNameNS(@Nullable String namespace, String local);

  public abstract @Nullable DomNode getElementById(String id);

  /** The descendants with a name, or {@code *}; null if this node cannot list them. */
  @JSBody(
      params = {"namespace", "local"},
      script =
          "return this.getElementsByTagNameNS ? this.getElementsByTagNameNS(namespace, local) : null;")
  native @Nullable JsArray descendants(@Nullable String namespace, String local);

  public abstract @Nullable DomNode querySelector(String selector);

  public abstract DomNode appendChild(DomNode child);

  public abstract DomNode insertBefore(DomNode child, @Nullable DomNode before);

  public abstract DomNode cloneNode(boolean deep);

  @JSBody(script = "if (this.parentNode) this.parentNode.removeChild(this);")
  public native void remove();

  public abstract void addEventListener(String type, Js.Callback listener);

  abstract DomNode createElement(String name);

  public abstract DomNode createElementNS(@Nullable String namespace, String name);

  public abstract DomNode createTextNode(String text);

  public abstract DomNode createCDATASection(String text);

  public abstract DomNode createComment(String text);

  public abstract DomNode createProcessingInstruction(String target, String data);

  public abstract DomNode createDocumentFragment();

  @JSBody(script = "return this.implementation.createDocument(null, null, null);")
  public native DomNode newXmlDocument();

  /** An XML document in a DOM that has no other kind. */
  @JSBody(
      script =
          "var dom = this.implementation; return dom.createHTMLDocument ? dom.createHTMLDocument('') : dom.createDocument(null, null, null);")
  public native DomNode newHtmlDocument();

  /** A doctype, which the data model lacks, passes for a comment. */
  public final NodeKind kind() {
    return switch (getNodeType()) {
      case ELEMENT -> NodeKind.ELEMENT;
      case ATTRIBUTE -> NodeKind.ATTRIBUTE;
      case TEXT, CDATA -> NodeKind.TEXT;
      case INSTRUCTION -> NodeKind.PROCESSING_INSTRUCTION;
      case DOCUMENT, FRAGMENT -> NodeKind.DOCUMENT;
      default -> NodeKind.COMMENT;
    };
  }

  /** Fails if this node's DOM, judged by one element, lacks what it takes to read it. */
  final void checkReadable() {
    DomNode element = getNodeType() == ELEMENT ? this : getFirstElementChild();
    if (Js.isAbsent(element)) {
      require("firstChild");
    } else {
      Objects.requireNonNull(element)
          .require(
              "localName parentNode firstChild lastChild nextSibling previousSibling textContent"
                  + " attributes hasAttributes getAttribute getAttributeNS getAttributeNodeNS");
    }
  }

  /** Fails unless this node has the members, which are separated by spaces. */
  final void require(String members) {
    String missing = firstMissing(members);
    if (missing != null) {
      throw new XdmError(
          "XPTY0004", "this DOM cannot be used: " + getNodeName() + " has no " + missing);
    }
  }

  /** A node that has {@code getRootNode} is of today's standard, and is spared the search. */
  @JSBody(
      params = "members",
      script =
          "if (!this.getRootNode) for (var names = members.split(' '), i = 0; i < names.length; i++) if (!(names[i] in this)) return names[i]; return null;")
  private native @Nullable String firstMissing(String members);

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

  final boolean canHaveChildren() {
    int type = getNodeType();
    return type == ELEMENT || type == DOCUMENT || type == FRAGMENT;
  }

  public final boolean isText() {
    int type = getNodeType();
    return type == TEXT || type == CDATA;
  }
}
