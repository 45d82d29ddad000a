package understudy.bridge.feature.bind;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.select.DataWrites;
import understudy.bridge.feature.select.Evaluator;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xdm.BooleanValue;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;
import understudy.xpath.v3.Calls;

/** Keeps an attribute of an element, or of all that an expression selects. */
final class AttributeBinding extends Binding {
  /** Attributes for which "false" is a value, where others mean true by being there at all. */
  private static final String SPELL_OUT_FALSE =
      " contenteditable draggable spellcheck title alt value ";

  /** Attributes that give only the first state of a property. */
  private static final String WITH_STATE = " checked muted selected ";

  private final @Nullable DomNode element;
  private final String selector;
  private final String name;
  private final Template template;

  /** The selector is used if there is no element. */
  AttributeBinding(
      Scope scope,
      @Nullable DomNode element,
      String selector,
      String name,
      String source,
      Template template) {
    super(scope, element, source);
    this.element = element;
    this.selector = selector;
    this.name = name;
    this.template = template;
  }

  @Override
  Runnable compute(Evaluator evaluator) {
    JsArray targets =
        element != null
            ? JsArray.create()
            : evaluator.toArray(
                Coercion.check(
                    evaluate(evaluator, selector),
                    Calls.type("element()*"),
                    "XPTY0004",
                    () -> XdmError.quote(selector)));
    if (element != null) {
      targets.push(element);
    }
    String value = value(evaluator);
    return () -> {
      for (int i = 0; i < targets.getLength(); i++) {
        write((DomNode) targets.get(i), value);
      }
    };
  }

  /** Null if the attribute is to be absent. */
  private @Nullable String value(Evaluator evaluator) {
    String lone = template.lone();
    if (lone == null) {
      return template.render(xpath -> evaluate(evaluator, xpath));
    }
    Sequence value = Evaluator.typed(evaluate(evaluator, lone));
    boolean spellsOut =
        name.startsWith("aria-")
            || name.startsWith("data-")
            || SPELL_OUT_FALSE.contains(" " + name + " ");
    boolean isFalse = value.size() == 1 && value.get(0) instanceof BooleanValue && !value.isTrue();
    return value.isEmpty() || (isFalse && !spellsOut) ? null : Template.textOf(value);
  }

  private void write(DomNode target, @Nullable String value) {
    if (WITH_STATE.contains(" " + name + " ") && Js.get(target, name) != null) {
      Js.set(target, name, Js.of(value != null));
    }
    if (value == null) {
      target.removeAttribute(name);
      return;
    }
    try {
      DataWrites.checkAttribute(target, name, value);
    } catch (XdmError refused) {
      target.removeAttribute(name);
      report(refused, target, name);
      return;
    }
    if (!value.equals(target.getAttribute(name))) {
      target.setAttribute(name, value);
      // Once a visitor has typed in a field, it no longer follows its attribute.
      if (name.equals("value")
          && target.getLocalName().equals("input")
          && !Js.isTruthy(Js.get(target, "files"))) {
        Js.set(target, name, value);
      }
    }
    DataWrites.markAsData(attributeNode(target, name));
  }

  @JSBody(
      params = {"element", "name"},
      script = "return element.getAttributeNode(name);")
  private static native @Nullable DomNode attributeNode(DomNode element, String name);
}
