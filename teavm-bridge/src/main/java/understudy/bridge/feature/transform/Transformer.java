package understudy.bridge.feature.transform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.Job;
import understudy.api.ParameterizedStylesheet;
import understudy.api.Result;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.xdm.BaseUri;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.XdmError;

/**
 * What is behind {@code transform}, {@code compile} and the command. Until it is given a
 * stylesheet, it follows each source's own {@code <?xml-stylesheet?>}.
 */
public final class Transformer {
  private final Settings settings;
  private final Consumer<Call> equip;
  private final Map<String, ParameterizedStylesheet> linked = new HashMap<>();
  private @Nullable ParameterizedStylesheet given;

  Transformer(Settings settings, Consumer<Call> equip) {
    this.settings = settings;
    this.equip = equip;
  }

  @JSExport
  public static Transformer create(Settings settings) {
    return new Transformer(settings, call -> {});
  }

  @JSExport
  public void compile(JSObject options, Host host, JSObject resolve, JSObject reject) {
    JsArray warnings = JsArray.create();
    Call call = newCall(options, host, warning -> warnings.push(Js.of(warning)));
    call.settle(
        () -> Invocations.compile(call.stylesheet(), call),
        stylesheet -> {
          given = stylesheet;
          return new JsValue(warnings);
        },
        resolve,
        reject);
  }

  @JSExport
  public void transform(JSObject options, Host host, JSObject resolve, JSObject reject) {
    Call call = newCall(options, host, warning -> host.warn(warning));
    call.settle(() -> run(call), new Delivery(call)::all, resolve, reject);
  }

  @JSExport
  public @Nullable JSObject transformSync(JSObject options, Host host) {
    Call call = newCall(options, host, warning -> host.warn(warning));
    return JsErrors.guard(() -> new Delivery(call).all(run(call))).js();
  }

  private Call newCall(JSObject options, Host host, Consumer<String> warnings) {
    Call call = JsErrors.guard(() -> new Call(settings, options, host, warnings));
    call.job.loader().filterWith(settings::withoutScript);
    equip.accept(call);
    return call;
  }

  private List<Result> run(Call call) {
    Item read = call.source();
    Item source = read instanceof Node node ? settings.withoutScript(node) : read;
    if (given == null && call.hasStylesheet()) {
      // XSLT2Processor can be used before the promise of its import has settled.
      given = Invocations.compile(call.stylesheet(), call);
    }
    ParameterizedStylesheet stylesheet = given;
    if (stylesheet == null) {
      if (!(source instanceof Node document)) {
        throw new XdmError(
            "XTSE0165", "no stylesheet was given, and a JSON source cannot name one");
      }
      stylesheet = linkedFrom(document, call);
    }
    return Invocations.run(stylesheet, source, call);
  }

  private ParameterizedStylesheet linkedFrom(Node source, Call call) {
    String sourceUri = source.info().baseUri();
    String href = Job.linkOf(source);
    String uri = BaseUri.resolve(href, sourceUri);
    Host.Files files = call.host().getFiles();
    if (files != null) {
      files.noteLink(href.startsWith("#") ? sourceUri : uri, sourceUri);
    }
    ParameterizedStylesheet stylesheet = linked.get(uri);
    if (stylesheet == null) {
      stylesheet = Invocations.compile(call.job.linkedModule(href, source), call);
      if (!href.startsWith("#")) {
        linked.put(uri, stylesheet);
      }
    }
    return stylesheet;
  }
}
