package understudy.bridge.compat;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.xdm.QName;

/** fontoxpath's {@code IDocumentWriter}, through which the adapters change every DOM. */
abstract class DocumentWriter implements JSObject {
  abstract void insertBefore(DomNode parent, DomNode child, @Nullable DomNode before);

  abstract void removeChild(DomNode parent, DomNode child);

  abstract void setData(DomNode node, String data);

  abstract void setAttributeNS(DomNode element, @Nullable String uri, String name, String value);

  abstract void removeAttributeNS(DomNode element, @Nullable String uri, String local);

  final void setAttribute(DomNode element, QName name, String value) {
    setAttributeNS(element, NodeMaker.uriOf(name), name.lexical(), value);
  }

  final void removeAttribute(DomNode element, QName name) {
    removeAttributeNS(element, NodeMaker.uriOf(name), name.local());
  }
}
