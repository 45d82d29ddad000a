package understudy.processor;

import understudy.harness.BrowserCase;
import understudy.harness.EveryBrowser;
import understudy.harness.Tab;

/** Tests of {@code XSLTProcessor}, whose scripts get a few helpers. */
@EveryBrowser
abstract class ProcessorCase extends BrowserCase {
  static final String HELPERS =
      """
      globalThis.xml = (text) => new DOMParser().parseFromString(text, 'application/xml');
      globalThis.sheet = (body, top = '') => xml(`<xsl:stylesheet version="1.0"
        xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:n="urn:n" exclude-result-prefixes="n">${top}
        <xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`);
      globalThis.value = (xpath) => `<xsl:value-of select="${xpath}"/>`;
      globalThis.processor = (style) => { const p = new XSLTProcessor(); p.importStylesheet(style); return p; };
      globalThis.run = (p, source = xml('<r/>')) => p.transformToFragment(source, document);
      globalThis.text = (body, top, source) => run(processor(sheet(body, top)), source)?.textContent ?? null;
      globalThis.markup = (nodes) => { const box = document.createElement('div'); box.append(nodes); return box.innerHTML; };
      """;

  private Tab page;

  /** Runs the body of a function in a page that has the polyfill, and returns its result. */
  Object script(String body) {
    if (page == null) {
      page = openWith(POLYFILL, "");
      page.evaluate("() => {" + HELPERS + "}");
    }
    return page.evaluate("async () => {" + body + "}");
  }
}
