package understudy.bridge.feature.bind;

import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomBacked;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.select.Evaluator;
import understudy.bridge.js.Js;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** Keeps a form control and a place equal, in both directions. */
final class InputBinding extends Binding {
  private final DomNode element;
  private final String xpath;
  private final Control control;
  private Control.Model model = new Control.Model(List.of(), false, false);

  InputBinding(Scope scope, DomNode element, String xpath) {
    super(scope, element, xpath);
    this.element = element;
    this.xpath = xpath;
    this.control = new Control(element);
    JSObject stop = listen(element, event -> store());
    scope.onDispose(() -> Js.call(stop, null));
  }

  @Override
  Runnable compute(Evaluator evaluator) {
    if (control.hasOptions()) {
      evaluator.watch(element);
    }
    Sequence value = evaluate(evaluator, xpath);
    Control.Model current =
        new Control.Model(
            Template.strings(value),
            Evaluator.typed(value) instanceof Numeric,
            value.first() instanceof DomBacked);
    return () -> {
      model = current;
      control.show(current);
    };
  }

  private void store() {
    try {
      if (control.hasValue() && !Evaluator.assign(xpath, control.read(model), scope.context)) {
        throw new XdmError("XUDY0027", "it selects no place to put the value in");
      }
    } catch (RuntimeException failure) {
      report(failure);
    }
  }

  /** Returns the function that stops listening. */
  @JSBody(
      params = {"element", "listener"},
      script =
          "function each(method) { element[method]('input', listener); element[method]('change', listener); }"
              + " each('addEventListener'); return function() { each('removeEventListener'); };")
  private static native JSObject listen(DomNode element, Js.Callback listener);
}
