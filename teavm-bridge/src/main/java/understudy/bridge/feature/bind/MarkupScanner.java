package understudy.bridge.feature.bind;

import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.select.DataWrites;
import understudy.bridge.feature.select.Registry;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.xdm.XdmError;

/** Makes bindings of the templates in markup, and takes away what it has read. */
final class MarkupScanner {
  /** Elements whose text is not the page's content. */
  private static final String OPAQUE = " script style textarea noscript ";

  /** Elements whose content a binding provides. */
  private static final JsMap FILLED = JsMap.weak();

  private record Task(DomNode node, Scope scope) {}

  private final ArrayDeque<Task> tasks = new ArrayDeque<>();

  private MarkupScanner() {}

  static void scan(DomNode root, Scope scope) {
    MarkupScanner scanner = new MarkupScanner();
    for (Task task = new Task(root, scope); task != null; task = scanner.tasks.poll()) {
      scanner.visit(task.node, task.scope);
    }
  }

  private void visit(DomNode node, Scope scope) {
    if (node.isText()) {
      String text = node.getNodeValue();
      if (text.contains("{{") && !DataWrites.isData(node)) {
        DataWrites.markAsData(node);
        bind(
            node,
            text,
            () -> {
              new TextBinding(scope, node, text, Template.ofMustaches(text)).start();
              node.setTextContent("");
            });
      }
    } else if (node.getNodeType() != DomNode.ELEMENT) {
      queueChildren(node, scope);
    } else if (node.getLocalName().equals("variable") && node.getAttribute("name") != null) {
      variable(node, scope);
    } else {
      element(node, scope);
    }
  }

  private void queueChildren(DomNode parent, Scope scope) {
    for (DomNode child = parent.getLastChild(); child != null; child = child.getPreviousSibling()) {
      tasks.push(new Task(child, scope));
    }
  }

  private void variable(DomNode element, Scope scope) {
    String name = Objects.requireNonNull(element.getAttribute("name"));
    String value = element.getAttribute("value");
    bind(
        element,
        name,
        () ->
            Registry.SHARED.declareVariable(
                name, value == null ? null : Js.of(value), element.getAttribute("select")));
    queueChildren(element, scope);
    // HTML ignores the slash in <variable/>, so what follows it has become its content.
    DomNode parent = element.getParentNode();
    for (DomNode child = element.getFirstChild();
        parent != null && child != null;
        child = element.getFirstChild()) {
      parent.insertBefore(child, element);
    }
    element.remove();
  }

  private void element(DomNode element, Scope outer) {
    String items = element.getParentNode() == null ? null : take(element, "data-repeat");
    if (items != null) {
      new Repeat(outer, element, items).start();
      return;
    }
    Scope scope = guarded(element, outer);
    String text = take(element, "data-text");
    String place = take(element, "data-ref");
    attributes(element, scope);
    if (text != null) {
      bind(
          element,
          text,
          () -> new TextBinding(scope, element, text, Template.ofBraces(text)).start());
    }
    if (place != null) {
      new InputBinding(scope, element, place).start();
    }
    if (text != null || (place != null && !new Control(element).isField())) {
      markFilled(element);
    }
    if (FILLED.find(element) == null && !OPAQUE.contains(" " + element.getLocalName() + " ")) {
      queueChildren(element, scope);
    }
  }

  static void markFilled(DomNode element) {
    FILLED.put(element, true);
  }

  private static Scope guarded(DomNode element, Scope scope) {
    String condition = take(element, "data-if");
    if (condition == null) {
      return scope;
    }
    Conditional conditional = new Conditional(scope, element, condition);
    conditional.start();
    return conditional.content;
  }

  private static void attributes(DomNode element, Scope scope) {
    JsArray attributes = element.getAttributes();
    for (int i = attributes.getLength() - 1; i >= 0; i--) {
      DomNode attribute = (DomNode) attributes.get(i);
      String text = attribute.getNodeValue();
      if (text.contains("{{") && !DataWrites.isData(attribute)) {
        DataWrites.markAsData(attribute);
        bind(
            element,
            text,
            () ->
                new AttributeBinding(
                        scope,
                        element,
                        "",
                        attribute.getNodeName(),
                        text,
                        Template.ofMustaches(text))
                    .start());
      }
    }
  }

  /** The value of a directive, unless it was data that put it there. */
  private static @Nullable String take(DomNode element, String name) {
    DomNode attribute = element.getAttributeNodeNS(null, name);
    if (attribute == null || DataWrites.isData(attribute)) {
      return null;
    }
    element.removeAttribute(name);
    return attribute.getNodeValue();
  }

  /** A mistake in one template must not stop the scan. */
  private static void bind(DomNode node, String source, Runnable binding) {
    try {
      binding.run();
    } catch (XdmError error) {
      Binding.report(error, node, source);
    }
  }
}
