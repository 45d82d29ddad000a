package understudy.pages;

import java.util.List;
import understudy.harness.BrowserCase;
import understudy.harness.EveryBrowser;
import understudy.harness.Project;
import understudy.harness.Tab;

/** Builds XML pages and their stylesheets. */
@EveryBrowser
abstract class PageCase extends BrowserCase {
  static final String LOADER = "/lib/xslt-loader.min.js";
  static final String LINK = "<?xml-stylesheet type='text/xsl' href='style.xsl'?>";
  static final String STANDARDS =
      "<xsl:output method='html' doctype-system='about:legacy-compat'/>";
  static final String PLACE = "top == self ? 'top' : 'frame'";

  /** Where an HTML result goes if no policy is in the way. */
  static final String BEST_PLACE = Project.BROWSER.equals("webkit") ? "frame" : "top";

  static final String GREETING = "<p><xsl:value-of select='doc'/></p>";

  /** A script that writes into the page what a processor of its own makes. */
  static final String USES_PROCESSOR =
      """
      var sheet = new DOMParser().parseFromString(
        '<b xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">inner</b>', 'text/xml');
      var processor = new XSLTProcessor();
      processor.importStylesheet(sheet);
      document.write(processor.transformToFragment(sheet, document).textContent);
      """;

  static String script(String src) {
    return "<script xmlns='http://www.w3.org/1999/xhtml' src='" + src + "'></script>";
  }

  static String xml(String content) {
    return LINK + "<doc>" + script(POLYFILL) + content + "</doc>";
  }

  static String module(String declarations) {
    return "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
        + declarations
        + "</xsl:stylesheet>";
  }

  static String sheet(String declarations, String body) {
    return module(
        declarations
            + "<xsl:template match='/'><html><head><title>Title</title></head><body>"
            + body
            + "</body></html></xsl:template>");
  }

  /** Gives the result, which some browsers and policies put in a frame. */
  Tab show(String xml, String stylesheet) {
    server.serve("/page.xml", xml);
    server.serve("/style.xsl", stylesheet);
    return open("/page.xml").content();
  }

  static String text(Tab page) {
    page.content().waitFor("document.body && document.readyState == 'complete'");
    return page.content().innerText("body").strip();
  }

  /** The console, without Chromium's notice that XSLT is gone. */
  List<String> ownConsole() {
    return console.stream().filter(line -> !line.contains("chromestatus.com")).toList();
  }

  long requestsFor(String path) {
    return server.requests().stream().filter(path::equals).count();
  }
}
