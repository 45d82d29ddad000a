package understudy.bridge.feature.processor;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.CompiledStylesheet;
import understudy.api.Job;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.dom.DomTree;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.bridge.load.BrowserFetcher;
import understudy.bridge.load.CallbackFetcher;
import understudy.load.Fetcher;
import understudy.pages.PolyfillTags;
import understudy.serialize.Output;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xslt.run.Invocation;

/**
 * The state and behaviour behind one {@code XSLTProcessor}. The facade has checked the arguments.
 */
public final class Processor {
  private final Settings settings;
  private final Parameters parameters = new Parameters(this::declares);
  private @Nullable DomNode sheet;
  private @Nullable String givenBaseUri;
  private EditWatch.@Nullable Compiled compiled;
  private boolean hasRun;
  private @Nullable JSObject customLoader;
  private @Nullable JSObject lastError;

  Processor(Settings settings) {
    this.settings = settings;
  }

  @JSExport
  public void importStylesheet(DomNode node, @Nullable String baseUri) {
    sheet = node;
    hasRun = false;
    givenBaseUri = baseUri;
    compiled = null;
  }

  @JSExport
  public void setLoader(@Nullable JSObject loader) {
    customLoader = loader;
    compiled = null;
  }

  @JSExport
  public @Nullable JSObject transformToFragment(DomNode source, DomNode owner) {
    return attempt(
        () -> new JsValue(DomResults.fragment(transform(source, owner.isHtmlDocument()), owner)));
  }

  @JSExport
  public @Nullable JSObject transformToDocument(DomNode source) {
    return attempt(
        () -> new JsValue(DomResults.document(transform(source, false), source.document())));
  }

  private @Nullable JSObject attempt(Supplier<JsValue> transform) {
    lastError = null;
    try {
      return transform.get().js();
    } catch (RuntimeException failure) {
      lastError = JsErrors.toJs(failure);
      Js.log("error", "XSLTProcessor: " + Js.getText(lastError, "message"));
      return null;
    }
  }

  private Output transform(DomNode source, boolean forHtmlOwner) {
    CompiledStylesheet stylesheet = stylesheet();
    Invocation invocation = newJob().invocation(view(source));
    parameters.passTo(invocation, stylesheet);
    hasRun = true;
    return stylesheet.render(invocation, forHtmlOwner);
  }

  private Node view(DomNode node) {
    DomNode owner = node.document();
    Node source = DomTree.asSource(node, owner.baseUri());
    // Mere data has no window and no prolog, and is spared the search.
    boolean mayBePage =
        Js.get(owner, "defaultView") != null
            || !Js.same(owner.getFirstChild(), owner.getFirstElementChild());
    return mayBePage && DomTree.mayHold(node, Uris.XHTML, "script")
        ? PolyfillTags.removeFromPart(source, settings.scriptUrl(), owner.isHtmlDocument())
        : source;
  }

  /** A stylesheet that is missing or faulty declares nothing. Its error is for the transform. */
  private boolean declares(QName parameter) {
    try {
      return stylesheet().declaresParameter(parameter);
    } catch (XdmError faulty) {
      return false;
    }
  }

  private CompiledStylesheet stylesheet() {
    DomNode node = sheet;
    if (node == null) {
      throw new XdmError("XTSE0165", "there is no stylesheet; call importStylesheet first");
    }

    String documentUri = node.document().baseUri();
    String baseUri =
        givenBaseUri == null ? documentUri : BaseUri.resolve(givenBaseUri, documentUri);
    // To compare costs time on each call, so a processor that goes on gets a compilation of its
    // own.
    CompiledStylesheet twin = hasRun ? null : settings.compiled().ofTwin(node, baseUri);
    if (twin != null) {
      return twin;
    }
    EditWatch watch = settings.compiled().watch(node);
    int version = watch.version();
    EditWatch.Compiled usable =
        compiled != null && compiled.version() == version ? compiled : watch.shared;
    if (usable == null || usable.version() != version || !usable.baseUri().equals(baseUri)) {
      Job job = newJob();
      usable =
          new EditWatch.Compiled(
              job.compile(settings.withoutScript(DomTree.asWatchedStylesheet(node, baseUri))),
              version,
              baseUri);
      watch.shared = job.loader().wasUsed() ? null : usable;
    }
    compiled = usable;
    return usable.stylesheet();
  }

  private Job newJob() {
    Fetcher browser = settings.extended(new BrowserFetcher(false, true));
    Job job =
        settings.newJob(
            customLoader == null ? browser : new CallbackFetcher(this::callLoader, browser));
    job.loader().filterWith(settings::withoutScript);
    return job;
  }

  private JsValue callLoader(Fetcher.Request request) {
    JsArray arguments = JsArray.create();
    arguments.push(Js.of(request.href()));
    arguments.push(Js.of(request.referrer()));
    return new JsValue(Js.apply(Objects.requireNonNull(customLoader), arguments));
  }

  @JSExport
  public void setParameter(String namespace, String name, JSObject stringOrNode) {
    parameters.set(new QName("", namespace, name), stringOrNode);
  }

  @JSExport
  public @Nullable JSObject getParameter(String namespace, String name) {
    return parameters.get(new QName("", namespace, name));
  }

  @JSExport
  public void removeParameter(String namespace, String name) {
    parameters.remove(new QName("", namespace, name));
  }

  @JSExport
  public void clearParameters() {
    parameters.clear();
  }

  @JSExport
  public void reset() {
    clearParameters();
    sheet = null;
    compiled = null;
    lastError = null;
  }

  @JSExport
  public @Nullable JSObject lastError() {
    return lastError;
  }
}
