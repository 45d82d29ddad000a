package understudy.bridge.dom;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import understudy.bridge.js.JsArray;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** The attributes and namespace bindings of an element, which the DOM keeps in one list. */
final class StartTag {
  private static final DomAttribute[] NO_ATTRIBUTES = {};

  final DomAttribute[] attributes;

  /** The element's own declarations, on top of {@link Namespaces#NONE}. */
  Namespaces declared = Namespaces.NONE;

  StartTag(DomView view) {
    DomNode element = view.dom();
    attributes = element.hasAttributes() ? read(view, element) : NO_ATTRIBUTES;
  }

  private DomAttribute[] read(DomView view, DomNode element) {
    JsArray names = element.attributeNames();
    int count = (names != null ? names : element.getAttributes()).getLength();
    DomAttribute[] found = new DomAttribute[count];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      String written = names == null ? null : names.text(i);
      DomAttribute attribute =
          written != null && written.indexOf(':') < 0 && !written.equals("xmlns")
              ? new DomAttribute(view, i, view.tree.plainName(written), null)
              : readNode(view, i, (DomNode) element.getAttributes().get(i));
      if (attribute != null) {
        found[kept++] = attribute;
      }
    }
    return kept == count ? found : Arrays.copyOf(found, kept);
  }

  private @Nullable DomAttribute readNode(DomView view, int index, DomNode node) {
    String written = node.getNodeName();
    if (written.equals("xmlns") || written.startsWith("xmlns:")) {
      String prefix = written.substring(Math.min(written.length(), "xmlns:".length()));
      declared = prefix.equals("xml") ? declared : declared.with(prefix, node.getNodeValue());
      return null;
    }
    QName name = DomTree.nameOf(node);
    boolean isXmlAttribute = view.tree.asSerialized && name.local().startsWith("xml:");
    return new DomAttribute(
        view, index, isXmlAttribute ? QName.of(Uris.XML, written) : name, node.getNodeValue());
  }

  /** The bindings that the declarations leave in scope. */
  Namespaces declaredOver(Namespaces inherited) {
    Namespaces scope = inherited;
    if (declared != Namespaces.NONE) {
      for (Namespaces link : declared.declaredSince(Namespaces.NONE)) {
        scope = scope.with(link.prefix(), link.uri());
      }
    }
    return scope;
  }

  /** Adds the bindings that the names need. A tree that a script built may declare none. */
  Namespaces complete(Namespaces declaredScope, QName element) {
    Namespaces scope = bind(declaredScope, element);
    for (DomAttribute attribute : attributes) {
      scope = attribute.name().prefix().isEmpty() ? scope : bind(scope, attribute.name());
    }
    return scope;
  }

  private static Namespaces bind(Namespaces scope, QName name) {
    return scope.uriOf(name.prefix()).equals(name.uri())
        ? scope
        : scope.with(name.prefix(), name.uri());
  }
}
