package understudy.bridge.load;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomBacked;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.CallbackErrors;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsMap;
import understudy.bridge.js.JsValue;
import understudy.bridge.values.JsValues;
import understudy.host.TextBuffer;
import understudy.load.Loader;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * The answers of JavaScript functions, over the runs of one asynchronous evaluation. A run stops at
 * a promise and starts again once that has settled, and no call is made twice.
 */
public final class Replay implements Answers {
  private final Loader loader;
  private final Map<String, Supplier<JsValue>> answers = new HashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final JsMap serials = JsMap.create();
  private int nextSerial;

  public Replay(Loader loader) {
    this.loader = loader;
  }

  public void rewind() {
    repeats.clear();
  }

  @Override
  public JsValue answer(String name, Sequence[] arguments, Supplier<JsValue> ask) {
    String call = describe(name, arguments);
    String key = repeats.merge(call, 1, Integer::sum) + call;
    Supplier<JsValue> known = answers.get(key);
    if (known != null) {
      return known.get();
    }
    JsValue given;
    try {
      given = ask.get();
    } catch (XdmError error) {
      answers.put(
          key,
          () -> {
            throw error;
          });
      throw error;
    }
    if (!JsValues.isPromise(given.js())) {
      answers.put(key, () -> given);
      return given;
    }
    Runnable resume = loader.await();
    Js.settle(
        given.js(),
        value -> settle(key, () -> new JsValue(value), resume),
        reason -> settle(key, () -> rejected(name, reason), resume));
    throw new XdmError(
        XdmError.NOT_YET, name + " gave a promise, which only an asynchronous call can wait for");
  }

  private void settle(String key, Supplier<JsValue> answer, Runnable resume) {
    answers.put(key, answer);
    resume.run();
  }

  private static JsValue rejected(String name, JSObject reason) {
    try {
      Js.raise(reason);
      return new JsValue(null);
    } catch (RuntimeException thrown) {
      throw CallbackErrors.of(name + " failed", thrown);
    }
  }

  /** The page may change between runs, so a call is known by its arguments and not by its turn. */
  private String describe(String name, Sequence[] arguments) {
    TextBuffer text = TextBuffer.create().append(name);
    for (Sequence argument : arguments) {
      text.append("\n");
      for (Item item : argument) {
        text.append("\t")
            .append(
                item instanceof DomBacked node
                    ? serialOf(node.dom())
                    : item instanceof Atomic ? item.stringValue() : item.describe());
      }
    }
    return text.text();
  }

  private String serialOf(DomNode node) {
    String serial = serials.find(node);
    if (serial == null) {
      serial = "#" + nextSerial++;
      serials.put(node, serial);
    }
    return serial;
  }
}
