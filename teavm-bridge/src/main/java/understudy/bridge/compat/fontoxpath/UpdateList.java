package understudy.bridge.compat.fontoxpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.compat.Forest;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xdm.tree.LooseNode;
import understudy.xquery.update.Update;

/** Pending updates as fontoxpath's plain objects, which callers may inspect, filter and join. */
final class UpdateList {
  private UpdateList() {}

  private static String typeOf(Update.Kind kind) {
    return switch (kind) {
      case INSERT_ATTRIBUTES -> "insertAttributes";
      case REPLACE_VALUE -> "replaceValue";
      case INSERT_INTO -> "insertInto";
      case INSERT_BEFORE -> "insertBefore";
      case INSERT_AFTER -> "insertAfter";
      case INSERT_INTO_AS_FIRST -> "insertIntoAsFirst";
      case INSERT_INTO_AS_LAST -> "insertIntoAsLast";
      case REPLACE_NODE -> "replaceNode";
      case REPLACE_ELEMENT_CONTENT -> "replaceElementContent";
      case DELETE -> "delete";
      case RENAME -> "rename";
      case PUT -> "put";
    };
  }

  private static String contentKey(Update.Kind kind) {
    return kind == Update.Kind.REPLACE_NODE ? "replacement" : "content";
  }

  static JsArray toJs(List<Update> updates, Forest forest) {
    JsArray list = JsArray.create();
    for (Update update : updates) {
      JSObject entry = Js.newObject();
      Js.set(entry, "type", typeOf(update.kind()));
      Js.set(entry, "target", forest.toDom(update.target()));
      addOperand(entry, update, forest);
      list.push(entry);
    }
    return list;
  }

  private static void addOperand(JSObject entry, Update update, Forest forest) {
    String value = update.value();
    switch (update.kind()) {
      case DELETE -> {}
      case PUT -> Js.set(entry, "uri", value);
      case REPLACE_VALUE -> Js.set(entry, "string-value", value);
      case REPLACE_ELEMENT_CONTENT ->
          Js.set(entry, "text", value.isEmpty() ? null : forest.copy(LooseNode.text(value)));
      case RENAME ->
          Js.set(entry, "newName", FontoToJs.qualifiedName(Objects.requireNonNull(update.name())));
      default -> {
        JsArray content = JsArray.create();
        for (Node node : update.content()) {
          content.push(forest.copy(node));
        }
        Js.set(entry, contentKey(update.kind()), content);
      }
    }
  }

  static List<Update> fromJs(JsArray list, Forest forest) {
    List<Update> updates = new ArrayList<>();
    for (int i = 0; i < list.getLength(); i++) {
      updates.add(read(list.get(i), forest));
    }
    return updates;
  }

  private static Update read(JSObject entry, Forest forest) {
    Update.Kind kind = kindOf(text(entry, "type"));
    Node target = forest.toNode(Js.get(entry, "target"));
    return switch (kind) {
      case PUT ->
          throw new XdmError(
              "FOUP0002",
              "cannot store "
                  + text(entry, "uri")
                  + ": take the entries of type put from the list, and store them yourself");
      case REPLACE_VALUE -> Update.ofValue(kind, target, text(entry, "string-value"));
      case REPLACE_ELEMENT_CONTENT -> {
        JSObject text = Js.get(entry, "text");
        yield Update.ofValue(kind, target, text == null ? "" : forest.toNode(text).stringValue());
      }
      case RENAME -> {
        JSObject name = Js.get(entry, "newName");
        yield Update.rename(
            target,
            new QName(text(name, "prefix"), text(name, "namespaceURI"), text(name, "localName")));
      }
      default -> {
        JsArray given = (JsArray) Js.get(entry, contentKey(kind));
        List<Node> content = new ArrayList<>();
        for (int i = 0; given != null && i < given.getLength(); i++) {
          content.add(forest.toNode(given.get(i)));
        }
        yield Update.of(kind, target, content);
      }
    };
  }

  private static Update.Kind kindOf(String type) {
    for (Update.Kind kind : Update.Kind.values()) {
      if (typeOf(kind).equals(type)) {
        return kind;
      }
    }
    throw new XdmError("XPTY0004", "there is no update of the type " + XdmError.quote(type));
  }

  private static String text(@Nullable JSObject object, String key) {
    String text = Js.getText(object, key);
    return text == null ? "" : text;
  }
}
