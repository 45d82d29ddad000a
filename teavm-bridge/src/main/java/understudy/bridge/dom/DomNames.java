package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** Names and namespace bindings as a DOM has them. It keeps declarations among the attributes. */
public final class DomNames {
  private DomNames() {}

  /** Of an element or an attribute. The prefix xml is bound, however a script set the name. */
  public static QName of(DomNode node) {
    String local = node.getLocalName();
    return local.startsWith("xml:")
        ? QName.of(Uris.XML, local)
        : new QName(node.prefix(), node.namespace(), local);
  }

  /** The prefix that an attribute declares, or null if it is an ordinary one. */
  public static @Nullable String declaredBy(QName attribute) {
    String written = attribute.lexical();
    return written.equals("xmlns")
        ? ""
        : written.startsWith("xmlns:") ? written.substring("xmlns:".length()) : null;
  }

  /** What an element declares, and what its names need: a script may have declared nothing. */
  public static Namespaces bindings(Namespaces inherited, QName element, Node[] attributes) {
    Namespaces scope = inherited;
    for (Node attribute : attributes) {
      scope = declare(scope, attribute);
    }
    for (Node attribute : attributes) {
      QName name = attribute.requireName();
      scope = name.prefix().isEmpty() || name.prefix().equals("xmlns") ? scope : bind(scope, name);
    }
    return bind(scope, element);
  }

  /** Adds the binding of an attribute that is a declaration. Only the default can be undeclared. */
  static Namespaces declare(Namespaces scope, Node attribute) {
    String prefix = declaredBy(attribute.requireName());
    if (prefix == null || prefix.equals("xml")) {
      return scope;
    }
    String uri = attribute.stringValue();
    return uri.isEmpty() && !prefix.isEmpty() ? scope : scope.with(prefix, uri);
  }

  static Namespaces bind(Namespaces scope, QName name) {
    return scope.uriOf(name.prefix()).equals(name.uri())
        ? scope
        : scope.with(name.prefix(), name.uri());
  }
}
