package understudy.bridge.feature.server;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.Engine;
import understudy.api.XsltImplementation;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsLimits;
import understudy.server.Renderer;
import understudy.server.Task;
import understudy.server.load.Allowance;
import understudy.server.load.Scope;
import understudy.xdm.Limits;

/** A {@link Renderer} with the processors that its bundle has. */
public final class JsRenderer {
  /** A page is held in memory several times over, and a server makes many at once. */
  private static final int MAX_OUTPUT_SIZE = 100_000_000;

  private final Renderer renderer =
      new Renderer(failure -> JsErrors.normalize(failure).getMessage());
  private final Engine chrome;
  private final Engine xslt3;

  public JsRenderer(XsltImplementation xslt1, XsltImplementation xslt3) {
    this.chrome = Engine.of(xslt1);
    this.xslt3 = chrome.withXslt(xslt3);
  }

  /** {@code files} is a function as {@link Task.Files} describes. */
  @JSExport
  public JSObject render(String url, JSObject files, JSObject options) {
    Engine engine = Messages.text(options, "xsltVersion").equals("3.0") ? xslt3 : chrome;
    Task.Files lookUp =
        (address, mostBytes) -> {
          JsArray arguments = JsArray.create();
          arguments.push(Js.of(address));
          arguments.push(Js.of(mostBytes));
          JSObject file = Js.apply(files, arguments);
          return file == null || Js.isAbsent(file) ? null : Tasks.download(file);
        };
    return Tasks.toJs(
        renderer.render(
            new Task(
                engine.withLimits(limits(options)),
                url,
                Scope.of(url, Messages.text(options, "alias")),
                lookUp,
                bounds(options),
                parameters(options))));
  }

  static Limits limits(JSObject options) {
    JSObject defaults = Js.newObject();
    Js.set(defaults, "maxOutputSize", Js.of(MAX_OUTPUT_SIZE));
    return JsLimits.read(Js.get(options, "limits"), JsLimits.read(defaults, Limits.DEFAULT));
  }

  static Allowance.Bounds bounds(JSObject options) {
    JSObject limits = Js.get(options, "limits");
    return new Allowance.Bounds(
        JsLimits.read(limits, "maxInputSize", Allowance.Bounds.DEFAULT.maxInputSize()),
        JsLimits.read(limits, "maxFiles", Allowance.Bounds.DEFAULT.maxFiles()));
  }

  private static Map<String, String> parameters(JSObject options) {
    Map<String, String> parameters = new HashMap<>();
    JSObject given = Js.get(options, "params");
    JsArray names = Js.keys(given);
    for (int i = 0; i < names.getLength(); i++) {
      parameters.put(names.text(i), Messages.text(given, names.text(i)));
    }
    return parameters;
  }
}
