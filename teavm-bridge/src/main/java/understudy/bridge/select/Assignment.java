package understudy.bridge.select;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.atomic.Casts;
import understudy.bridge.dom.DomBacked;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.HtmlNameTest;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsValue;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Path;
import understudy.expr.Step;
import understudy.expr3.Lookup;
import understudy.xdm.AtomicType;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;

/** Writes a value to the place that an expression selects. */
final class Assignment {
  private final SelectCall call;
  private final @Nullable JSObject value;
  private final Registry registry = Registry.SHARED;

  Assignment(SelectCall call, @Nullable JSObject value) {
    this.call = call;
    this.value = value;
  }

  /** Returns whether there was a place to write to. */
  boolean to(String text, boolean toAll) {
    SelectPlan plan = call.plan(text);
    call.documents.keeps = true;
    return call.within(plan, () -> assign(plan.expr(), plan.frame(call, call.focus()), toAll));
  }

  private boolean assign(Expr target, Context context, boolean toAll) {
    if (target instanceof Lookup lookup && lookup.keys() != null) {
      Item key = lookup.keys().first(context);
      return key != null && setMember(lookup.base().evaluate(context), key.stringValue());
    }
    Sequence items = target.evaluate(context);
    if (target instanceof SelectPlan.Variable variable
        && !(items.first() instanceof DomBacked)
        && isPlain(variable.name())) {
      registry.setVariable(variable.name(), new Registry.Variable(new JsValue(value), null));
      return true;
    }
    for (int i = 0; i < items.size() && (toAll || i == 0); i++) {
      set(items.get(i));
    }
    return !items.isEmpty() || create(target, context);
  }

  private boolean isPlain(QName name) {
    Registry.Variable declared = registry.variables.get(name);
    return call.optionFor(name) == null && declared != null && declared.expression() == null;
  }

  /** A last step that finds nothing makes its attribute or its property. */
  private boolean create(Expr target, Context context) {
    Step step =
        target instanceof Path path ? path.step() : target instanceof Step only ? only : null;
    if (step == null || step.qualifiers().length > 0) {
      return false;
    }
    Item owner = target instanceof Path path ? path.start().first(context) : context.item();
    QName attribute = step.axis() == Axis.ATTRIBUTE ? step.test().name() : null;
    if (attribute != null
        && owner instanceof DomBacked element
        && element.kind() == NodeKind.ELEMENT) {
      element.dom().setAttributeNS(attribute.uri(), attribute.lexical(), call.text(value));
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
      setText(node.dom(), call.text(value));
    } else {
      throw new XdmError("XUTY0008", item.describe() + " is not a place that can take a value");
    }
  }

  private void put(JSObject owner, String key) {
    if (!JsValues.has(owner, key) || !Js.same(Js.get(owner, key), value)) {
      JsValues.put(owner, key, value);
      registry.changes.note(owner, key);
      registry.changes.note(owner, Reads.MEMBERS);
    }
  }

  private static void setText(DomNode node, String text) {
    // The DOM may keep in several pieces what is one text node here.
    for (DomNode next = node.getNextSibling();
        node.isText() && next != null && next.isText();
        next = node.getNextSibling()) {
      next.remove();
    }
    node.setTextContent(text);
  }
}
