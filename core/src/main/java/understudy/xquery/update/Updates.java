package understudy.xquery.update;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.XdmError;
import understudy.xdm.tree.LooseNode;

/** Checks a pending update list as a whole, and applies it (XQuery Update Facility 3.0 §8.2.3). */
public final class Updates {
  private final List<Update> updates;
  private final Map<Node, StartTagChange> startTags = new LinkedHashMap<>();

  private Updates(List<Update> unsorted) {
    updates = new ArrayList<>(unsorted);
    updates.sort((a, b) -> a.kind().compareTo(b.kind()));
    Set<List<Object>> seen = new HashSet<>();
    for (Update update : updates) {
      checkIsFirst(update, seen);
      Node element = StartTagChange.elementOf(update);
      if (element != null) {
        startTags.computeIfAbsent(element, StartTagChange::new).add(update);
      }
    }
    for (StartTagChange change : startTags.values()) {
      change.check();
    }
  }

  /** Throws if the updates contradict each other, or would make a tree that cannot be. */
  public static void check(List<Update> updates) {
    var unused = new Updates(updates);
  }

  /** Applies all of the updates, or throws before it applies any. */
  public static void apply(List<Update> updates, Editor editor) {
    for (Update update : updates) {
      if (update.kind() != Update.Kind.PUT && !editor.canEdit(update.target())) {
        throw new XdmError(
            "XUDY0014", update.target().describe() + " is not in a tree that can be modified here");
      }
    }
    new Updates(updates).applyAll(editor);
  }

  private static void checkIsFirst(Update update, Set<List<Object>> seen) {
    String code =
        switch (update.kind()) {
          case RENAME -> "XUDY0015";
          case REPLACE_NODE -> "XUDY0016";
          case REPLACE_VALUE, REPLACE_ELEMENT_CONTENT -> "XUDY0017";
          case PUT -> "XUDY0031";
          default -> "";
        };
    boolean isPut = update.kind() == Update.Kind.PUT;
    if (!code.isEmpty() && !seen.add(List.of(code, isPut ? update.value() : update.target()))) {
      String verb = update.kind() == Update.Kind.RENAME ? " is renamed" : " is replaced";
      throw new XdmError(
          code,
          (isPut ? update.value() + " is written" : update.target().describe() + verb) + " twice");
    }
  }

  private void applyAll(Editor editor) {
    for (StartTagChange change : startTags.values()) {
      change.applyToAttributes(editor);
    }
    Set<Node> touched = new LinkedHashSet<>();
    List<Update> renamings = new ArrayList<>();
    for (Update update : updates) {
      if (update.target().kind() == NodeKind.ATTRIBUTE
          && StartTagChange.elementOf(update) != null) {
        continue;
      }
      Node parent = edit(update, editor);
      if (parent != null) {
        touched.add(parent);
      } else if (update.kind() == Update.Kind.RENAME) {
        renamings.add(update);
      }
    }
    for (Node parent : touched) {
      editor.mergeText(parent);
    }
    for (Update update : renamings) {
      editor.rename(update.target(), Objects.requireNonNull(update.name()));
    }
  }

  /** Returns the node whose children changed, if any did. */
  private static @Nullable Node edit(Update update, Editor editor) {
    Node target = update.target();
    Node parent = target.parent();
    return switch (update.kind()) {
      case INSERT_INTO, INSERT_INTO_AS_LAST -> insert(target, null, update.content(), editor);
      case INSERT_INTO_AS_FIRST -> insert(target, target.firstChild(), update.content(), editor);
      case INSERT_BEFORE -> insert(parent, target, update.content(), editor);
      case INSERT_AFTER -> insert(parent, target.nextSibling(), update.content(), editor);
      case REPLACE_NODE, DELETE -> {
        if (insert(parent, target, update.content(), editor) != null) {
          editor.remove(target);
        }
        yield parent;
      }
      case REPLACE_VALUE -> {
        editor.setValue(target, update.value());
        yield parent;
      }
      case REPLACE_ELEMENT_CONTENT -> {
        for (Node child = target.firstChild(); child != null; child = target.firstChild()) {
          editor.remove(child);
        }
        yield insert(target, null, List.of(LooseNode.text(update.value())), editor);
      }
      default -> null;
    };
  }

  private static @Nullable Node insert(
      @Nullable Node parent, @Nullable Node before, List<Node> content, Editor editor) {
    for (int i = 0; parent != null && i < content.size(); i++) {
      editor.insert(parent, before, content.get(i));
    }
    return parent;
  }
}
