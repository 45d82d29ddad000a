package understudy.bridge.compat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xquery.update.Update;

/** What the data model allows and a DOM does not. It is found out before anything changes. */
final class DomConstraints {
  private final Forest forest;
  private final Map<Node, Set<Node>> elementsByDocument = new HashMap<>();

  private DomConstraints(Forest forest) {
    this.forest = forest;
  }

  static void check(List<Update> updates, Forest forest) {
    DomConstraints constraints = new DomConstraints(forest);
    for (Update update : updates) {
      constraints.note(update);
    }
    for (Set<Node> elements : constraints.elementsByDocument.values()) {
      if (elements.size() > 1) {
        throw new XdmError("XUDY0021", "a DOM document cannot have more than one element");
      }
    }
  }

  private void note(Update update) {
    Node target = update.target();
    Node parent =
        switch (update.kind()) {
          case INSERT_INTO, INSERT_INTO_AS_FIRST, INSERT_INTO_AS_LAST -> target;
          default -> target.parent();
        };
    if (update.kind() == Update.Kind.RENAME) {
      if (parent == null) {
        throw new XdmError(
            "XUDY0014",
            "in a DOM, " + target.describe() + " cannot be renamed, because it has no parent");
      }
      // The DOM has rules of its own for names, and a trial node lets it apply them now.
      forest.maker().shell(target, Objects.requireNonNull(update.name()));
    } else if (parent != null && forest.isDocument(parent)) {
      noteInDocument(
          update, elementsByDocument.computeIfAbsent(parent, DomConstraints::elementsOf));
    }
  }

  private static Set<Node> elementsOf(Node document) {
    Set<Node> elements = new HashSet<>();
    document.walkChildren(NodeTest.of(NodeKind.ELEMENT), elements::add);
    return elements;
  }

  private static void noteInDocument(Update update, Set<Node> elements) {
    if (update.kind() == Update.Kind.DELETE || update.kind() == Update.Kind.REPLACE_NODE) {
      elements.remove(update.target());
    }
    for (Node node : update.content()) {
      if (node.kind() == NodeKind.ELEMENT) {
        elements.add(node);
      } else if (node.kind() == NodeKind.TEXT && !Whitespace.isBlank(node.stringValue())) {
        throw new XdmError("XUDY0021", "a DOM document cannot have text outside its element");
      }
    }
  }
}
