package understudy.bridge.feature.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomBacked;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.HtmlNameTest;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.values.JsValues;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.HostVariable;
import understudy.expr.Rewritten;
import understudy.expr.path.Path;
import understudy.expr.path.Step;
import understudy.expr.sequence.Lookup;
import understudy.xdm.AtomicType;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;

/** Writes a value to the place that an expression selects. */
final class Assignment {
  private final SelectCall call;
  private final @Nullable JSObject value;
  private final boolean isGuarded;
  private final Registry registry = Registry.SHARED;

  /** A guarded assignment refuses to write what would run. */
  Assignment(SelectCall call, @Nullable JSObject value, boolean isGuarded) {
    this.isGuarded = isGuarded;
    this.call = call;
    this.value = value;
  }

  /** Returns whether there was a place to write to. */
  boolean to(String text, boolean toAll) {
    SelectPlan plan = call.plan(text);
    call.documents.keeps = true;
    return call.within(
        plan, () -> assign(plan.expr(), plan.frame(call).focus(call.focus(), 1, 1), toAll));
  }

  private boolean assign(Expr target, Context context, boolean toAll) {
    if (target instanceof Lookup lookup && lookup.keys() != null) {
      Item key = lookup.keys().first(context);
      return key != null && setMember(lookup.base().evaluate(context), key.stringValue());
    }
    Sequence items = target.evaluate(context);
    if (target instanceof HostVariable variable
        && !(items.first() instanceof DomBacked)
        && isPlain(variable.name())) {
      Registry.Variable declared = Objects.requireNonNull(registry.variables.get(variable.name()));
      registry.setVariable(variable.name(), declared, value);
      return true;
    }
    // A path to an array selects its members, but without a predicate it means the whole.
    if (!toAll
        && items.first() instanceof ObjectNode node
        && node.index != ObjectNode.NO_INDEX
        && JsArray.isArray(value)
        && create(target, context)) {
      return true;
    }
    for (int i = 0; i < items.size() && (toAll || i == 0); i++) {
      set(items.get(i));
    }
    return !items.isEmpty() || create(target, context);
  }

  private boolean isPlain(QName name) {
    Registry.Variable declared = registry.variables.get(name);
    return call.variables.optionFor(name) == null
        && declared != null
        && declared.expression == null;
  }

  /** A last step that finds nothing makes its attribute or its property. */
  private boolean create(Expr target, Context context) {
    Step step = Path.lastStepOf(target);
    if (step == null || step.predicates().length > 0) {
      return false;
    }
    Item owner =
        Rewritten.asWritten(target) instanceof Path path
            ? path.start().first(context)
            : context.item();
    QName attribute = step.axis() == Axis.ATTRIBUTE ? step.test().name() : null;
    if (attribute != null
        && owner instanceof DomBacked element
        && element.kind() == NodeKind.ELEMENT) {
      setAttribute(element.dom(), attribute);
      return true;
    }
    String property = step.axis() == Axis.CHILD ? HtmlNameTest.writtenIn(step.test()) : null;
    return property != null && owner != null && setMember(owner, property);
  }

  private boolean setMember(Sequence owner, String key) {
    if (owner instanceof ObjectList list) {
      list.lookup(Casts.cast(StringValue.of(key), AtomicType.INTEGER));
      put(list.array, Integer.toString(Integer.parseInt(key) - 1));
      return true;
    }
    if (owner.first() instanceof ObjectNode node
        && node.value != null
        && JsValues.isRecord(node.value)) {
      put(node.value, key);
      return true;
    }
    return false;
  }

  private void set(Item item) {
    if (item instanceof ObjectNode node && node.parent != null) {
      if (node.kind() == NodeKind.TEXT) {
        set(node.parent);
      } else if (node.index == ObjectNode.NO_INDEX) {
        put(Objects.requireNonNull(node.parent.value), node.key);
      } else {
        put(Objects.requireNonNull(node.parent.property(node.key)), Integer.toString(node.index));
      }
    } else if (item instanceof DomBacked node && node.kind() != NodeKind.DOCUMENT) {
      setNode(node);
    } else {
      throw new XdmError("XUTY0008", item.describe() + " is not a place that can take a value");
    }
  }

  private void put(JSObject owner, String key) {
    if (!JsValues.has(owner, key) || !Js.same(Js.get(owner, key), value)) {
      JsValues.put(owner, key, value);
      registry.changes.note(owner, key);
      registry.changes.note(owner, Reads.MEMBERS);
    } else {
      registry.changedWithin(value);
    }
  }

  private void setNode(DomBacked node) {
    DomNode dom = node.dom();
    DomNode owner = node.kind() == NodeKind.ATTRIBUTE ? dom.getOwnerElement() : null;
    if (owner != null) {
      setAttribute(owner, node.requireName());
      return;
    }
    if (isGuarded) {
      DataWrites.checkText(dom);
    }
    DomNode content = DomNode.isNode(value) ? (DomNode) Js.get(value, "documentElement") : null;
    if (content != null && node.kind() == NodeKind.ELEMENT && !isPage(dom.document())) {
      dom.removeChildren();
      dom.appendChild(content.cloneNode(true));
      return;
    }
    // The DOM may keep in several pieces what is one text node here.
    for (DomNode next = dom.getNextSibling();
        dom.isText() && next != null && next.isText();
        next = dom.getNextSibling()) {
      next.remove();
    }
    DataWrites.setText(dom, text());
  }

  private static boolean isPage(DomNode document) {
    return Js.get(document, "defaultView") != null;
  }

  private void setAttribute(DomNode element, QName name) {
    if (isGuarded) {
      DataWrites.checkAttribute(element, name.lexical(), text());
    }
    element.setAttributeNS(name.uri(), name.lexical(), text());
    DataWrites.markAsData(element.getAttributeNodeNS(name.uri(), name.local()));
  }

  /** Several items are written with spaces between them. */
  private String text() {
    List<String> words = new ArrayList<>();
    for (Item item : call.fromJs.of(value)) {
      words.add(item.stringValue());
    }
    return String.join(" ", words);
  }
}
