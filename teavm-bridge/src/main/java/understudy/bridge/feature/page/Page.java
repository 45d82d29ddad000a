package understudy.bridge.feature.page;

import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.dom.Parsers;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.load.BrowserFetcher;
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
  private final Rendering rendering;
  private final HeldSource source;

  private Page(Settings settings, OwnScript script, String href) {
    Browser.define(document, TAKEN, Js.of(true));
    this.script = script;
    this.rendering = new Rendering(settings.newJob(new BrowserFetcher(true)), script::removeFrom);
    this.source = new HeldSource(document, script.asWritten().document());
    rendering.prefetch(href, source.address());
  }

  /**
   * Called as the script runs. It does nothing unless the document is XML that names a stylesheet.
   */
  static void start(Settings settings, DomNode element) {
    if (element.getAttribute(OwnScript.GUEST) != null) {
      element.remove();
      return;
    }
    OwnScript script = new OwnScript(element);
    DomNode written = script.asWritten().document();
    if (written.isHtmlDocument() || Js.get(Browser.document(), TAKEN) != null) {
      return;
    }
    String href = StylesheetLink.of(DomTree.live(written).find(written));
    if (href != null) {
      Page page = new Page(settings, script, href);
      page.source.whenParsed(page::render);
    } else if (!Js.same(written, element.document())) {
      // The loader took it for a page, by a rougher test.
      element.remove();
      written.moveChildrenTo(Browser.document());
    }
  }

  private void render() {
    rendering.run(source::read, null, this::show, this::fail);
  }

  private void show(Output output) {
    if (output.method() != Output.Method.HTML) {
      InPlace.show(output, document);
      return;
    }
    String html = output.toParse();
    boolean runsScripts = HtmlText.mayRunScripts(html);
    String page = runsScripts ? HtmlText.withFirstInHead(html, script.guestTag()) : html;
    NewDocument.open(document, page, () -> showWithoutNavigating(output, page, runsScripts));
  }

  /**
   * Scripts and quirks need a real HTML document. Any other page is better off at the top level.
   */
  private void showWithoutNavigating(Output output, String html, boolean runsScripts) {
    DomNode parsed = runsScripts ? null : Parsers.document(html, "text/html", document);
    if (parsed != null && "CSS1Compat".equals(Js.getText(parsed, "compatMode"))) {
      InPlace.replace(document, parsed);
    } else {
      FullPageFrame.show(document, output, html);
    }
  }

  private void fail(RuntimeException failure) {
    FailurePage.show(document, failure, source.text());
  }
}
