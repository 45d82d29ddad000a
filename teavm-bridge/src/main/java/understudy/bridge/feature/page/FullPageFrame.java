package understudy.bridge.feature.page;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.serialize.Output;

/** Shows HTML in a frame that covers the page, and makes it act as the page would. */
final class FullPageFrame {
  private FullPageFrame() {}

  static void show(DomNode page, Output output, String html, InheritedEncoding encoding) {
    LoadDelay.byATask(page);
    page.removeChildren();
    DomNode root = Browser.append(page, "html", "");
    DomNode head = Browser.append(root, "head", "");
    DomNode frame =
        Browser.append(
            Browser.append(root, "body", ""),
            "iframe",
            "position:fixed;inset:0;width:100%;height:100%;border:0");
    DomNode content = Frames.contentOf(frame);
    Frames.fill(frame, output, html, "", encoding);
    lendHead(content, head, frame);
    frame.addEventListener("load", event -> lendHead(content, head, frame));
    Browser.on(
        Browser.windowOf(content),
        "click",
        event -> leaveFrame(content, Browser.closest(Js.get(event, "target"), "a,area")));
    Browser.on(
        Browser.windowOf(content),
        "submit",
        event -> leaveFrame(content, (DomNode) Js.get(event, "target")));
    Browser.on(
        Browser.windowOf(page), "hashchange", event -> Browser.followFragment(content, page));
    Browser.followFragment(content, page);
    Browser.call(frame, "focus");
  }

  /** A browser takes the title, the icon and the viewport from the top document only. */
  private static void lendHead(DomNode content, DomNode head, DomNode frame) {
    head.removeChildren();
    JsArray lent = Browser.all(content, "head>title,meta[name=viewport],link[rel~=icon]");
    for (int i = 0; i < lent.getLength(); i++) {
      head.appendChild(Browser.importInto(head.document(), (DomNode) lent.get(i), true));
    }
    frame.setAttribute("title", Js.text(Js.get(content, "title")));
  }

  /** Links and forms are to change the address, and to leave this frame behind. */
  private static void leaveFrame(DomNode content, @Nullable DomNode link) {
    if (link == null || content.querySelector("base[target]") != null) {
      return;
    }
    String target = Objects.requireNonNullElse(link.getAttribute("target"), "");
    boolean isWithinPage =
        Objects.requireNonNullElse(link.getAttribute("href"), "").startsWith("javascript:");
    if (!isWithinPage && (target.isEmpty() || target.equals("_self"))) {
      link.setAttribute("target", "_parent");
    }
  }
}
