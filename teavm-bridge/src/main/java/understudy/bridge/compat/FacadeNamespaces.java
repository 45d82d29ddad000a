package understudy.bridge.compat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.JsArray;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;

/** Reads the names and the namespace bindings of a facade's nodes. */
final class FacadeNamespaces {
  private FacadeNamespaces() {}

  static QName nameOf(DomNode node) {
    return new QName(prefixOf(node), node.namespace(), node.getLocalName());
  }

  @JSBody(params = "node", script = "return node.prefix || '';")
  private static native String prefixOf(DomNode node);

  /** The prefix that an attribute declares, or null if it is an ordinary one. */
  static @Nullable String declaredBy(DomNode attribute) {
    String local = attribute.getLocalName();
    return prefixOf(attribute).equals("xmlns") ? local : local.equals("xmlns") ? "" : null;
  }

  /** The bindings in scope for an element. */
  static Namespaces at(Place element, DomFacade facade) {
    List<Place> unread = new ArrayList<>();
    Place outer = element;
    for (; outer != null && outer.namespaces == null; outer = outer.parent) {
      unread.add(outer);
    }
    Namespaces scope = outer == null ? Namespaces.NONE : Objects.requireNonNull(outer.namespaces);
    for (int i = unread.size() - 1; i >= 0; i--) {
      Place place = unread.get(i);
      scope = place.dom.getNodeType() == DomNode.ELEMENT ? add(scope, place.dom, facade) : scope;
      place.namespaces = scope;
    }
    return scope;
  }

  /** A tree that a script built may use names that it does not declare. */
  private static Namespaces add(Namespaces inherited, DomNode element, DomFacade facade) {
    Namespaces scope = inherited;
    JsArray attributes = facade.attributes(element, null);
    for (int i = 0; i < attributes.getLength(); i++) {
      DomNode attribute = (DomNode) attributes.get(i);
      String declared = declaredBy(attribute);
      if (declared != null) {
        scope = bind(scope, declared, facade.data(attribute));
      } else if (!prefixOf(attribute).isEmpty()) {
        scope = bind(scope, prefixOf(attribute), attribute.namespace());
      }
    }
    return bind(scope, prefixOf(element), element.namespace());
  }

  private static Namespaces bind(Namespaces scope, String prefix, String uri) {
    return scope.uriOf(prefix).equals(uri) ? scope : scope.with(prefix, uri);
  }
}
