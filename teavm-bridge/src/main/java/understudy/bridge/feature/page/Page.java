package understudy.bridge.feature.page;

import org.teavm.jso.JSObject;
import understudy.api.Job;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.dom.DomTree;
import understudy.bridge.dom.Parsers;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.pages.HtmlText;
import understudy.pages.Rendering;
import understudy.serialize.Output;
import understudy.xml.StylesheetLink;

/** Shows a page that has {@code <?xml-stylesheet?>} as a browser with XSLT did. */
final class Page {
  /** Marks a document that has been dealt with: its result may load the script again. */
  private static final String TAKEN = "understudyPage";

  private final DomNode document = Browser.document();
  private final OwnScript script;
  private final JSObject inheritEncoding;
  private final Rendering rendering;
  private final HeldSource source;

  private Page(Settings settings, OwnScript script, JSObject inheritEncoding, String href) {
    String address = Browser.addressOf(document);
    PageFetcher fetcher = script.newFetcher(address);
    Job job = settings.newJob(fetcher);
    Browser.define(document, TAKEN, Js.of(true));
    this.script = script;
    this.inheritEncoding = inheritEncoding;
    this.rendering = new Rendering(job, settings::withoutScript);
    rendering.prefetch(href, address);
    this.source = new HeldSource(document, script.asWritten(), job.loader(), fetcher);
  }

  /**
   * Called as the script runs. It does nothing unless the document is XML that names a stylesheet.
   */
  static void start(Settings settings, OwnScript script, JSObject inheritEncoding) {
    DomNode element = script.element();
    settings.setScriptUrl(script.writtenUrl());
    if (element.getAttribute(OwnScript.GUEST) != null) {
      element.remove();
      return;
    }
    DomNode written = script.asWritten().document();
    if (written.isHtmlDocument() || Js.get(Browser.document(), TAKEN) != null) {
      return;
    }
    String href = StylesheetLink.of(DomTree.live(written).root());
    if (href != null) {
      Page page = new Page(settings, script, inheritEncoding, href);
      page.source.whenParsed(page::render);
    } else if (!Js.same(written, element.document())) {
      // The loader took it for a page, by a rougher test.
      element.remove();
      written.moveChildrenTo(Browser.document());
    }
  }

  private void render() {
    rendering.run(loader -> source.read(), null, this::show, this::fail);
  }

  private void show(Output output) {
    InheritedEncoding encoding = new InheritedEncoding(output, inheritEncoding);
    if (output.method() != Output.Method.HTML) {
      // A document's type cannot be changed. Chrome's wrapper for text is XHTML.
      boolean isText = output.method() == Output.Method.TEXT;
      Browser.define(
          document, "contentType", Js.of(isText ? "application/xhtml+xml" : "application/xml"));
      InPlace.load(document, DomResults.document(output, document), encoding, true);
      return;
    }
    String html = output.toParse();
    NewDocument.open(
        document,
        isUnderTrustedTypes -> encoding.forNewDocument(script.addTo(html, isUnderTrustedTypes)),
        () -> showWithoutNavigating(output, html, encoding));
  }

  /**
   * Scripts and quirks need a real HTML document. Any other page is better off at the top level.
   */
  private void showWithoutNavigating(Output output, String html, InheritedEncoding encoding) {
    DomNode parsed =
        HtmlText.mayRunScripts(html) ? null : Parsers.document(html, "text/html", document);
    if (parsed != null && "CSS1Compat".equals(Js.getText(parsed, "compatMode"))) {
      InPlace.load(document, parsed, encoding, false);
    } else {
      FullPageFrame.show(document, output, script.addTo(html, true), encoding);
    }
  }

  private void fail(RuntimeException failure) {
    FailurePage.show(document, failure, source.text());
  }
}
