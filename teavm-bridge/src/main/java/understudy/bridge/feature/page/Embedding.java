package understudy.bridge.feature.page;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.bridge.load.BrowserFetcher;
import understudy.load.Loader;
import understudy.pages.HtmlText;
import understudy.pages.Rendering;
import understudy.serialize.Output;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.UntypedValue;

/** {@code renderXML}: shows XML from an address in a frame of the present page. */
final class Embedding {
  /**
   * Without scripts, keeping the origin is safe, and lets us write a document that can have quirks.
   */
  private static final String SANDBOX = "allow-same-origin allow-popups";

  private static final String FRAGMENT_LINK = ":is(a,area)[*|href^='#']";

  private final DomNode frame;

  private final String address;

  /** Where the address led, after any redirects. */
  private String baseUri = "";

  private String xml = "";

  private Embedding(DomNode frame, String address) {
    this.frame = frame;
    this.address = address;
  }

  /** Calls {@code resolve} with the frame once it holds the result; or else {@code reject}. */
  static void render(
      Settings settings,
      JSObject inheritEncoding,
      String url,
      DomNode target,
      @Nullable JSObject options,
      JSObject resolve,
      JSObject reject) {
    String base = target.document().baseUri();
    String absolute = BaseUri.resolve(url, base);
    Embedding embedding =
        new Embedding(
            newFrame(target, !Js.same(Js.get(options, "sandbox"), Js.of(false))),
            absolute.substring(0, (absolute + "#").indexOf('#')));
    Rendering rendering =
        new Rendering(settings.newJob(new BrowserFetcher(true, true)), settings::withoutScript);
    JSObject parameters = Js.get(options, "params");
    JsArray names = Js.keys(parameters);
    for (int i = 0; i < names.getLength(); i++) {
      rendering.parameters.put(
          names.text(i), new UntypedValue(Js.text(Js.get(parameters, names.text(i)))));
    }
    String stylesheet = Js.getText(options, "stylesheet");
    String href = stylesheet == null ? null : BaseUri.resolve(stylesheet, base);
    if (href != null) {
      rendering.prefetch(href, base);
    }
    rendering.run(
        embedding::read,
        href,
        output -> {
          embedding.show(output, new InheritedEncoding(output, inheritEncoding));
          Js.call(resolve, embedding.frame);
        },
        failure -> {
          embedding.fail(failure);
          Js.call(reject, JsErrors.toJs(failure));
        });
  }

  private static DomNode newFrame(DomNode target, boolean isSandboxed) {
    DomNode frame =
        Browser.append(
            target.document().createDocumentFragment(),
            "iframe",
            "width:100%;height:100%;border:0");
    if (isSandboxed) {
      frame.setAttribute("sandbox", SANDBOX);
    }
    target.removeChildren();
    return target.appendChild(frame);
  }

  private Node read(Loader loader) {
    xml = loader.xmlText(address);
    Node document = loader.document(address);
    baseUri = document.info().baseUri();
    return document;
  }

  private void show(Output output, InheritedEncoding encoding) {
    DomNode content = Frames.contentOf(frame);
    String html =
        output.method() == Output.Method.HTML ? HtmlText.withBase(output.toParse(), baseUri) : "";
    // The result's own scripts may need the class, and a frame has globals of its own.
    Js.set(Browser.windowOf(content), "XSLTProcessor", Js.get(Js.global(), "XSLTProcessor"));
    Frames.fill(frame, output, html, baseUri, encoding);
    frame.setAttribute("title", Js.text(Js.get(content, "title")));
    if (frame.getAttribute("sandbox") == null) {
      Browser.on(Browser.windowOf(content), "click", event -> keepFragmentLinks(content, event));
    } else {
      pinFragmentLinks(content);
    }
  }

  /** WebKit calls no listener in a sandbox. But there no script can add a link, or read one. */
  private static void pinFragmentLinks(DomNode content) {
    JsArray links = Browser.all(content, FRAGMENT_LINK);
    for (int i = 0; i < links.getLength(); i++) {
      DomNode link = (DomNode) links.get(i);
      link.setAttribute("href", withinFrame(link));
    }
  }

  /** Against the base, such a link would lead to the XML itself. */
  private static void keepFragmentLinks(DomNode content, JSObject click) {
    DomNode link = Browser.closest(Js.get(click, "target"), FRAGMENT_LINK);
    if (link != null) {
      Browser.call(click, "preventDefault");
      Browser.go(content, withinFrame(link));
    }
  }

  private static String withinFrame(DomNode link) {
    String href = link.getAttribute("href");
    return Browser.addressOf(link.document())
        + (href != null ? href : Js.getText(Js.get(link, "href"), "baseVal"));
  }

  private void fail(RuntimeException failure) {
    DomNode content = (DomNode) Js.get(frame, "contentDocument");
    if (content != null) {
      frame.setAttribute("title", address);
      FailurePage.show(content, failure, xml);
    }
  }
}
