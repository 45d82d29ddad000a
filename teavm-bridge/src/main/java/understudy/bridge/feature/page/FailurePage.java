package understudy.bridge.feature.page;

import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsErrors;

/** Says what went wrong and where, above the XML. Everything in it is written as text. */
final class FailurePage {
  private static final String TITLE = "This page could not be displayed";
  private static final String TEXT_STYLE =
      "white-space:pre-wrap;overflow-wrap:anywhere;font:14px/1.5 monospace;";

  /** More than this is slow to lay out, and nobody reads it. */
  private static final int LONGEST_XML = 1_000_000;

  private FailurePage() {}

  static void show(DomNode document, RuntimeException failure, String xml) {
    String message = JsErrors.normalize(failure).getMessage();
    Js.log("error", "xml-stylesheet: " + message);
    document.removeChildren();
    DomNode root = Browser.append(document, "html", "color-scheme:light dark");
    root.setAttribute("lang", "en");
    DomNode head = Browser.append(root, "head", "");
    Browser.append(head, "title", "").setTextContent(TITLE);
    DomNode viewport = Browser.append(head, "meta", "");
    viewport.setAttribute("name", "viewport");
    viewport.setAttribute("content", "width=device-width");
    DomNode main =
        Browser.append(
            Browser.append(root, "body", "margin:24px;font:16px/1.5 system-ui,sans-serif"),
            "main",
            "");
    Browser.append(main, "h1", "font-size:22px").setTextContent(TITLE);
    DomNode cause =
        Browser.append(
            main,
            "pre",
            TEXT_STYLE + "padding:12px 16px;border-left:4px solid #d33;background:#d331");
    cause.setAttribute("role", "alert");
    cause.setTextContent(message);
    if (!xml.isEmpty()) {
      boolean fits = xml.length() <= LONGEST_XML;
      Browser.append(main, "h2", "font-size:18px")
          .setTextContent(fits ? "Its XML" : "The start of its XML");
      Browser.append(main, "pre", TEXT_STYLE)
          .setTextContent(fits ? xml : xml.substring(0, LONGEST_XML));
    }
  }
}
