package understudy.bridge.feature.processor;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.XsltImplementation;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsLimits;
import understudy.bridge.js.JsMap;
import understudy.bridge.load.BrowserFetcher;
import understudy.expr.Definition;
import understudy.load.Fetcher;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xslt.Stylesheet;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.Invocation;

/** What the script tag and {@code setLimits} decide for all processors and pages of one bundle. */
public final class Settings {
  /** What scripts add to all stylesheets, in the bundles that have {@code addFunctions}. */
  public interface Extensions {
    @Nullable Definition function(QName name, int arity);

    Fetcher fetcher(Fetcher next);
  }

  private Supplier<XsltImplementation> makeImplementation;
  private @Nullable XsltImplementation implementation;
  private Limits limits = Limits.DEFAULT;
  private @Nullable Extensions extensions;
  private JsMap watches = JsMap.weak();

  /** The engine is assembled on first use, so that loading the script costs little. */
  public Settings(Supplier<XsltImplementation> makeImplementation) {
    this.makeImplementation = makeImplementation;
  }

  boolean hasBeenUsed() {
    return implementation != null;
  }

  public XsltImplementation implementation() {
    if (implementation == null) {
      implementation = makeImplementation.get();
    }
    return implementation;
  }

  /** Changes the processor. It must come before anything is compiled. */
  public void useFlavor(Supplier<XsltImplementation> other) {
    makeImplementation = other;
    implementation = null;
  }

  /** Stylesheets that were compiled before this are compiled again by the next processor. */
  public void extendWith(Extensions current) {
    extensions = current;
    watches = JsMap.weak();
  }

  /** The browser's fetcher, behind any request handlers. */
  public Fetcher fetcher(boolean isAsync) {
    Fetcher browser = new BrowserFetcher(isAsync);
    return extensions == null ? browser : extensions.fetcher(browser);
  }

  public Limits limits() {
    return limits;
  }

  public Stylesheet compile(Node stylesheet, Resources resources) {
    CompileOptions options = new CompileOptions();
    options.resources = resources;
    options.limits = limits;
    if (extensions != null) {
      options.functions = extensions::function;
    }
    return implementation().engine().compile(stylesheet, options);
  }

  public Invocation newInvocation(Node source, Resources resources) {
    Invocation invocation = new Invocation();
    invocation.source = source;
    invocation.resources = resources;
    invocation.limits = limits;
    return invocation;
  }

  EditWatch watch(DomNode stylesheet) {
    EditWatch watch = watches.find(stylesheet);
    if (watch == null) {
      watch = new EditWatch(stylesheet);
      watches.put(stylesheet, watch);
    }
    return watch;
  }

  @JSExport
  public void setLimits(JSObject options) {
    limits = JsErrors.guard(() -> JsLimits.read(options, limits));
  }

  @JSExport
  public Processor newProcessor() {
    return new Processor(this);
  }
}
