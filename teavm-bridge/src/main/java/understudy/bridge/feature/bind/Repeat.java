package understudy.bridge.feature.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.select.Evaluator;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;
import understudy.bridge.js.JsValue;
import understudy.xdm.types.ArrayItem;

/** Keeps a copy of an element for each item. An item that stays keeps its nodes. */
final class Repeat extends Binding {
  /** A copy's nodes run from its mark to the next mark, since its own bindings may swap them. */
  private record Copy(Scope scope, DomNode mark) {}

  private final DomNode template;
  private final DomNode end;
  private final String xpath;
  private final JsMap marks = JsMap.weak();
  private List<Copy> copies = List.of();

  /** Takes the element out of the page. */
  Repeat(Scope scope, DomNode element, String xpath) {
    super(scope, element, xpath);
    this.template = element;
    this.end = newMark();
    this.xpath = xpath;
    Objects.requireNonNull(element.getParentNode()).insertBefore(end, element);
    element.remove();
    scope.onDispose(() -> copies.forEach(copy -> copy.scope.dispose()));
  }

  private DomNode newMark() {
    DomNode mark = template.document().createComment("");
    marks.put(mark, this);
    return mark;
  }

  @Override
  Runnable compute(Evaluator evaluator) {
    JsArray items = evaluator.toArray(ArrayItem.flatten(evaluate(evaluator, xpath)));
    return () -> show(items);
  }

  private void show(JsArray items) {
    DomNode parent = end.getParentNode();
    if (parent == null) {
      return;
    }
    List<@Nullable Copy> kept = match(items);
    List<Copy> shown = new ArrayList<>();
    DomNode next = firstMark();
    for (int i = 0; i < kept.size(); i++) {
      Copy copy = kept.get(i);
      if (copy == null) {
        copy = create(items.get(i), parent, next);
      } else if (Js.same(copy.mark, next)) {
        next = markAfter(next);
      } else {
        for (JsValue node : nodesOf(copy)) {
          parent.insertBefore((DomNode) Objects.requireNonNull(node.js()), next);
        }
      }
      copy.scope.moveTo(i + 1, kept.size());
      shown.add(copy);
    }
    copies = shown;
  }

  /** Gives each item its old copy, if it has one, and removes the copies that are left over. */
  private List<@Nullable Copy> match(JsArray items) {
    JsMap byItem = JsMap.create();
    for (Copy copy : copies) {
      ArrayDeque<Copy> equal = byItem.find(keyOf(copy.scope.context));
      equal = equal != null ? equal : new ArrayDeque<>();
      equal.add(copy);
      byItem.put(keyOf(copy.scope.context), equal);
    }
    List<@Nullable Copy> kept = new ArrayList<>();
    Set<Scope> staying = new HashSet<>();
    for (int i = 0; i < items.getLength(); i++) {
      ArrayDeque<Copy> equal = byItem.find(keyOf(items.get(i)));
      Copy copy = equal == null ? null : equal.poll();
      kept.add(copy);
      if (copy != null) {
        staying.add(copy.scope);
      }
    }
    copies = new ArrayList<>(copies);
    for (Copy copy : copies) {
      if (!staying.contains(copy.scope)) {
        copy.scope.dispose();
        nodesOf(copy).forEach(node -> ((DomNode) Objects.requireNonNull(node.js())).remove());
      }
    }
    copies.removeIf(copy -> !staying.contains(copy.scope));
    return kept;
  }

  private Copy create(JSObject item, DomNode parent, DomNode before) {
    Copy copy = new Copy(new Scope(scope, item), newMark());
    parent.insertBefore(copy.mark, before);
    MarkupScanner.scan(parent.insertBefore(template.cloneNode(true), before), copy.scope);
    return copy;
  }

  private DomNode firstMark() {
    return copies.isEmpty() ? end : copies.get(0).mark;
  }

  private DomNode markAfter(DomNode mark) {
    DomNode node = mark.getNextSibling();
    while (node != null && marks.find(node) == null) {
      node = node.getNextSibling();
    }
    return node != null ? node : end;
  }

  private List<JsValue> nodesOf(Copy copy) {
    List<JsValue> nodes = new ArrayList<>();
    DomNode stop = markAfter(copy.mark);
    for (DomNode node = copy.mark;
        node != null && !Js.same(node, stop);
        node = node.getNextSibling()) {
      nodes.add(new JsValue(node));
    }
    return nodes;
  }

  /** Equal dates are one item. */
  @JSBody(
      params = "item",
      script = "return item instanceof Date ? 'date ' + item.getTime() : item;")
  private static native JSObject keyOf(@Nullable JSObject item);
}
