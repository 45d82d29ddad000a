package understudy.xslt2;

import org.junit.jupiter.api.BeforeEach;
import understudy.harness.BrowserCase;
import understudy.harness.EveryBrowser;

/** Serves XSLT 3.0 stylesheets to a page that has understudy.min.js. */
@EveryBrowser
abstract class Xslt2Case extends BrowserCase {
  @BeforeEach
  void serveSource() {
    server.serve("/data.xml", "<list><i>b</i><i>a</i><i>b</i></list>");
  }

  static String stylesheet(String declarations) {
    return "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
        + " xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:n='urn:n' expand-text='yes'"
        + " xmlns:ixsl='http://saxonica.com/ns/interactiveXSLT' exclude-result-prefixes='#all'>\n"
        + declarations
        + "</xsl:stylesheet>";
  }

  void serveStylesheet(String path, String declarations) {
    server.serve(path, stylesheet(declarations));
  }

  /** A stylesheet with one rule, for the document. */
  void serveRule(String path, String body) {
    serveStylesheet(path, "<xsl:template match='/'>" + body + "</xsl:template>");
  }
}
