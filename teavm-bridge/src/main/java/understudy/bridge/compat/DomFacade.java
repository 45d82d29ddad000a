package understudy.bridge.compat;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.JsArray;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;

/**
 * fontoxpath's {@code IDomFacade}, through which the adapters read every DOM. A bucket names the
 * nodes that the caller is after; the facade may skip the others, or not.
 */
abstract class DomFacade implements JSObject {
  private static final String ELEMENTS = "type-1";

  /** Null, which asks for all nodes, where no bucket fits the test. */
  static @Nullable String bucketOf(NodeTest test) {
    NodeKind kind = test.kind();
    QName name = test.name();
    if (name != null && (kind == NodeKind.ELEMENT || kind == NodeKind.ATTRIBUTE)) {
      return "name-" + name.local();
    }
    return bucketOfKind(test);
  }

  /** The bucket for a walk that has to pass through elements of other names. */
  static @Nullable String bucketOfKind(NodeTest test) {
    return test.kind() == NodeKind.ELEMENT ? ELEMENTS : null;
  }

  /**
   * Whether this is the adapters' own facade, so that the DOM's shortcuts give the same answers.
   */
  @JSBody(script = "return this[Symbol.for('xslt-understudy.plain')] === this;")
  native boolean isPlain();

  @JSBody(params = "node", script = "return this.getParentNode(node, null) || null;")
  native @Nullable DomNode parent(DomNode node);

  @JSBody(
      params = {"node", "bucket"},
      script = "return this.getFirstChild(node, bucket) || null;")
  native @Nullable DomNode firstChild(DomNode node, @Nullable String bucket);

  @JSBody(params = "node", script = "return this.getLastChild(node, null) || null;")
  native @Nullable DomNode lastChild(DomNode node);

  @JSBody(
      params = {"node", "bucket"},
      script = "return this.getNextSibling(node, bucket) || null;")
  native @Nullable DomNode next(DomNode node, @Nullable String bucket);

  @JSBody(params = "node", script = "return this.getPreviousSibling(node, null) || null;")
  native @Nullable DomNode previous(DomNode node);

  @JSBody(
      params = {"node", "bucket"},
      script = "return this.getAllAttributes(node, bucket) || [];")
  native JsArray attributes(DomNode node, @Nullable String bucket);

  @JSBody(params = "node", script = "return this.getData(node) || '';")
  native String data(DomNode node);
}
