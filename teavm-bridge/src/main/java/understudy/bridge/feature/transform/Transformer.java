package understudy.bridge.feature.transform;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.pages.PolyfillTags;
import understudy.xdm.BaseUri;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.XdmError;
import understudy.xml.StylesheetLink;

/**
 * What is behind {@code transform}, {@code compile} and the command. Until it is given a
 * stylesheet, it follows each source's own {@code <?xml-stylesheet?>}.
 */
public final class Transformer {
  private final Settings settings;
  private final Map<String, Compiled> linked = new HashMap<>();
  private @Nullable Compiled given;

  private Transformer(Settings settings) {
    this.settings = settings;
  }

  @JSExport
  public static Transformer create(Settings settings) {
    return new Transformer(settings);
  }

  @JSExport
  public void compile(JSObject options, Host host, JSObject resolve, JSObject reject) {
    Call call = JsErrors.guard(() -> new Call(settings, options, host));
    call.settle(
        () -> {
          given = new Compiled(call.stylesheet(), call);
          return new JsValue(call.warnings);
        },
        resolve,
        reject);
  }

  @JSExport
  public void transform(JSObject options, Host host, JSObject resolve, JSObject reject) {
    Call call = JsErrors.guard(() -> new Call(settings, options, host));
    call.settleWithMessages(log -> run(call, log), resolve, reject);
  }

  @JSExport
  public @Nullable JSObject transformSync(JSObject options, Host host) {
    return JsErrors.guard(() -> run(new Call(settings, options, host), text -> host.message(text)))
        .js();
  }

  private JsValue run(Call call, Consumer<String> log) {
    Node source = call.source();
    if (given == null && call.hasStylesheet()) {
      // XSLT2Processor can be used before the promise of its import has settled.
      given = new Compiled(call.stylesheet(), call);
    }
    Compiled compiled = given;
    if (compiled == null) {
      Node page = PolyfillTags.removeFrom(Objects.requireNonNull(source), "");
      compiled = linkedFrom(page, call);
      source = page;
    }
    call.logWarnings(log);
    return new JsValue(compiled.run(source, call, log));
  }

  private Compiled linkedFrom(Node source, Call call) {
    String sourceUri = source.info().baseUri();
    String href = StylesheetLink.of(source);
    if (href == null) {
      throw new XdmError(
              "XTSE0165",
              "no stylesheet was given, and the source names none in <?xml-stylesheet?>")
          .at(Location.of(sourceUri, 1, 1));
    }
    String uri = BaseUri.resolve(href, sourceUri);
    Host.Files files = call.host().getFiles();
    if (files != null) {
      files.noteLink(href.startsWith("#") ? sourceUri : uri, sourceUri);
    }
    Compiled compiled = linked.get(uri);
    if (compiled == null) {
      compiled = new Compiled(StylesheetLink.load(href, source, call.loader), call);
      if (!href.startsWith("#")) {
        linked.put(uri, compiled);
      }
    }
    return compiled;
  }
}
