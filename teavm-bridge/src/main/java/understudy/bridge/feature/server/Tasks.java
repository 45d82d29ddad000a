package understudy.bridge.feature.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.serialize.Output;
import understudy.server.Outcome;
import understudy.server.load.Download;
import understudy.server.result.ResultText;

/** What goes to a renderer and what comes back, to and from plain objects. */
final class Tasks {
  private Tasks() {}

  /** Pairs of an address and a file. */
  static JsArray toJs(Map<String, Download> files) {
    JsArray pairs = JsArray.create();
    files.forEach(
        (url, file) -> {
          JSObject object = Js.newObject();
          Js.set(object, "url", file.url());
          Js.set(object, "status", Js.of(file.status()));
          Js.set(object, "contentType", file.contentType());
          Js.set(object, "body", Messages.toJs(file.body()));
          Js.set(object, "failure", file.failure());
          JsArray pair = JsArray.create();
          pair.push(Js.of(url));
          pair.push(object);
          pairs.push(pair);
        });
    return pairs;
  }

  static Download download(JSObject file) {
    return new Download(
        Messages.text(file, "url"),
        (int) Js.number(Js.get(file, "status")),
        Messages.text(file, "contentType"),
        Messages.bytes(Js.get(file, "body")),
        Messages.text(file, "failure"));
  }

  static JSObject toJs(Outcome outcome) {
    JSObject object = Js.newObject();
    Js.set(object, "missing", toJs(outcome.missing()));
    Js.set(object, "modules", toJs(outcome.modules()));
    Js.set(object, "messages", toJs(outcome.messages()));
    Js.set(object, "failure", outcome.failure());
    ResultText result = outcome.result();
    if (result != null) {
      Js.set(object, "method", Js.of(result.method().ordinal()));
      Js.set(object, "text", result.text());
      Js.set(object, "encoding", result.encoding());
    }
    return object;
  }

  /** Anything but a failure may be absent. */
  static Outcome outcome(JSObject given) {
    String text = Js.getText(given, "text");
    ResultText result =
        text == null
            ? null
            : new ResultText(
                Output.Method.values()[(int) Js.number(Js.get(given, "method"))],
                text,
                Messages.text(given, "encoding"));
    return new Outcome(
        texts(Js.get(given, "missing")),
        result,
        Messages.text(given, "failure"),
        texts(Js.get(given, "modules")),
        texts(Js.get(given, "messages")));
  }

  private static JsArray toJs(List<String> texts) {
    JsArray array = JsArray.create();
    texts.forEach(text -> array.push(Js.of(text)));
    return array;
  }

  private static List<String> texts(@Nullable JSObject given) {
    List<String> texts = new ArrayList<>();
    JsArray array = (JsArray) given;
    for (int i = 0; array != null && i < array.getLength(); i++) {
      texts.add(array.text(i));
    }
    return texts;
  }
}
