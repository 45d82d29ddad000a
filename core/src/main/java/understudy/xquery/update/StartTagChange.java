package understudy.xquery.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.XdmError;

/**
 * All that happens to one element's name and attributes. Its outcome is worked out beforehand,
 * since two attributes may swap names, and on the way no tree could hold them.
 */
final class StartTagChange {
  private record Attribute(QName name, String value) {}

  private final Node element;
  private final List<Attribute> added = new ArrayList<>();
  private final Set<Node> removed = new HashSet<>();
  private final Map<Node, String> values = new HashMap<>();
  private @Nullable QName newName;

  StartTagChange(Node element) {
    this.element = element;
  }

  /** The element whose start tag an update changes, if it does that. */
  static @Nullable Node elementOf(Update update) {
    Node target = update.target();
    Update.Kind kind = update.kind();
    if (target.kind() == NodeKind.ATTRIBUTE && kind != Update.Kind.PUT) {
      return target.parent();
    }
    return target.kind() == NodeKind.ELEMENT
            && (kind == Update.Kind.INSERT_ATTRIBUTES || kind == Update.Kind.RENAME)
        ? target
        : null;
  }

  /** Takes the updates in the order of their kinds. */
  void add(Update update) {
    Node target = update.target();
    for (Node attribute : update.content()) {
      added.add(new Attribute(attribute.requireName(), attribute.stringValue()));
    }
    QName name = update.name();
    if (target.kind() == NodeKind.ELEMENT) {
      newName = name != null ? name : newName;
    } else if (update.kind() == Update.Kind.REPLACE_VALUE) {
      values.put(target, update.value());
    } else if (removed.add(target) && name != null) {
      added.add(new Attribute(name, values.getOrDefault(target, target.stringValue())));
    }
  }

  void check() {
    Map<String, String> bindings = new HashMap<>();
    if (newName != null) {
      bindings.put(newName.prefix(), newName.uri());
    }
    Set<QName> names = new HashSet<>();
    element.walkAttributes(
        NodeTest.ANY,
        attribute -> removed.contains(attribute) || names.add(attribute.requireName()));
    for (Attribute attribute : added) {
      QName name = attribute.name;
      String earlier = name.prefix().isEmpty() ? null : bindings.put(name.prefix(), name.uri());
      if (earlier != null && !earlier.equals(name.uri())) {
        throw new XdmError(
            "XUDY0024",
            "on "
                + element.describe()
                + ", the prefix "
                + XdmError.quote(name.prefix())
                + " would stand for two namespaces");
      }
      if (!names.add(name)) {
        throw new XdmError(
            "XUDY0021", element.describe() + " would have the attribute " + name + " twice");
      }
    }
  }

  void applyToAttributes(Editor editor) {
    for (Map.Entry<Node, String> change : values.entrySet()) {
      editor.setValue(change.getKey(), change.getValue());
    }
    for (Node attribute : removed) {
      editor.remove(attribute);
    }
    for (Attribute attribute : added) {
      editor.addAttribute(element, attribute.name, attribute.value);
    }
  }
}
