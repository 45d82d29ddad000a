package understudy.bridge.feature.processor;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.Engine;
import understudy.api.Job;
import understudy.api.XsltImplementation;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsLimits;
import understudy.bridge.load.BrowserFetcher;
import understudy.expr.Definition;
import understudy.load.Fetcher;
import understudy.pages.PolyfillTags;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;

/** What the script tag and {@code setLimits} decide for all processors and pages of one bundle. */
public final class Settings {
  /** What scripts add to all stylesheets, in the bundles that have {@code addFunctions}. */
  public interface Extensions {
    @Nullable Definition function(QName name, int arity);

    Fetcher fetcher(Fetcher next);
  }

  private XsltImplementation xslt;
  private Engine engine;
  private @Nullable Extensions extensions;
  private String scriptUrl = "";
  private Compilations compiled = new Compilations();

  public Settings(XsltImplementation xslt) {
    this.xslt = xslt;
    this.engine = Engine.of(xslt);
  }

  int compilations() {
    return xslt.compilations();
  }

  public Engine engine() {
    return engine;
  }

  /** Changes the processor. It must come before anything is compiled. */
  public void use(XsltImplementation other) {
    xslt = other;
    engine = engine.withXslt(other);
  }

  /** Stylesheets that were compiled before this are compiled again by the next processor. */
  public void extendWith(Extensions current) {
    extensions = current;
    engine = engine.withFunctions(current::function);
    compiled = new Compilations();
  }

  /** The browser's fetcher, behind any request handlers. */
  public Fetcher fetcher(boolean isAsync) {
    return extended(new BrowserFetcher(isAsync, false));
  }

  Fetcher extended(Fetcher browser) {
    return extensions == null ? browser : extensions.fetcher(browser);
  }

  public Limits limits() {
    return engine.limits();
  }

  /** The address in the element that loaded this bundle; empty if there is none. */
  String scriptUrl() {
    return scriptUrl;
  }

  public void setScriptUrl(String url) {
    scriptUrl = url;
  }

  /** Hides the element that shows a page from the page's stylesheet, or any other. */
  public Node withoutScript(Node document) {
    return PolyfillTags.removeFrom(document, scriptUrl);
  }

  /** A job that speaks to the console. */
  public Job newJob(Fetcher fetcher) {
    return engine.newJob(
        fetcher, message -> Js.log("log", message), warning -> Js.log("warn", warning));
  }

  Compilations compiled() {
    return compiled;
  }

  @JSExport
  public void setLimits(JSObject options) {
    engine = engine.withLimits(JsErrors.guard(() -> JsLimits.read(options, limits())));
  }

  @JSExport
  public Processor newProcessor() {
    return new Processor(this);
  }
}
