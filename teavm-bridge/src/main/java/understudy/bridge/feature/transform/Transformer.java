package understudy.bridge.feature.transform;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.Job;
import understudy.api.ParameterizedStylesheet;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;

/**
 * What is behind {@code transform}, {@code compile} and the command. Until it is given a
 * stylesheet, it follows each source's own {@code <?xml-stylesheet?>}.
 */
public final class Transformer {
  private final Settings settings;
  private final Map<String, ParameterizedStylesheet> linked = new HashMap<>();
  private @Nullable ParameterizedStylesheet given;

  private Transformer(Settings settings) {
    this.settings = settings;
  }

  @JSExport
  public static Transformer create(Settings settings) {
    return new Transformer(settings);
  }

  @JSExport
  public void compile(JSObject options, Host host, JSObject resolve, JSObject reject) {
    JsArray warnings = JsArray.create();
    Call call =
        JsErrors.guard(
            () -> new Call(settings, options, host, warning -> warnings.push(Js.of(warning))));
    call.job.loader().filterWith(settings::withoutScript);
    call.settle(
        () -> {
          given = Invocations.compile(call.stylesheet(), call);
          return new JsValue(warnings);
        },
        resolve,
        reject);
  }

  @JSExport
  public void transform(JSObject options, Host host, JSObject resolve, JSObject reject) {
    Call call = JsErrors.guard(() -> new Call(settings, options, host));
    call.settle(() -> run(call), resolve, reject);
  }

  @JSExport
  public @Nullable JSObject transformSync(JSObject options, Host host) {
    return JsErrors.guard(() -> run(new Call(settings, options, host))).js();
  }

  private JsValue run(Call call) {
    call.job.loader().filterWith(settings::withoutScript);
    Node source = call.source();
    source = source == null ? null : settings.withoutScript(source);
    if (given == null && call.hasStylesheet()) {
      // XSLT2Processor can be used before the promise of its import has settled.
      given = Invocations.compile(call.stylesheet(), call);
    }
    ParameterizedStylesheet stylesheet = given;
    if (stylesheet == null) {
      stylesheet = linkedFrom(Objects.requireNonNull(source), call);
    }
    return new JsValue(new Delivery(call).all(Invocations.run(stylesheet, source, call)));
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
