package understudy.bridge.feature.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.feature.select.Evaluator;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.types.FunctionItem;

/** Calls back when a value changes: when the items differ, or their text does. */
final class Transition extends Binding {
  private final String xpath;
  private final JSObject callback;
  private JsArray items = JsArray.create();
  private List<String> texts = List.of();
  private @Nullable JSObject previous;

  Transition(Scope scope, String xpath, JSObject callback) {
    super(scope, null, xpath);
    this.xpath = xpath;
    this.callback = callback;
  }

  @Override
  Runnable compute(Evaluator evaluator) {
    Sequence value = evaluate(evaluator, xpath);
    JsArray identities = JsArray.create();
    JsArray all = evaluator.toArray(value);
    List<String> newTexts = new ArrayList<>();
    for (int i = 0; i < value.size(); i++) {
      Item item = value.get(i);
      // A date or a map is a new object each time, so only a node is known by its identity.
      identities.push(item instanceof Node ? all.get(i) : Js.of(Js.typeOf(all.get(i))));
      newTexts.add(
          item instanceof FunctionItem
              ? Serializer.serialize(item, new OutputProperties().set("method", "adaptive"))
              : item.stringValue());
    }
    JSObject current = evaluator.toJs(value);
    return () -> {
      if (!newTexts.equals(texts) || !areSame(identities, items)) {
        JsArray arguments = JsArray.create();
        arguments.push(current);
        arguments.push(previous);
        items = identities;
        texts = newTexts;
        previous = current;
        Js.apply(callback, arguments);
      }
    };
  }

  @JSBody(
      params = {"a", "b"},
      script = "return a.every(function(item, i) { return Object.is(item, b[i]); });")
  private static native boolean areSame(JsArray a, JsArray b);
}
