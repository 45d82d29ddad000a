package understudy.bridge.feature.page;

import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.xdm.Uris;

/** Holds back a document's {@code load} event, and so a parent's, until the result is there. */
final class LoadDelay {
  /** About 50 ms of idle time, which is enough for files that come from the cache. */
  private static final int MOST_TASKS = 2000;

  private LoadDelay() {}

  /** An image without an address fails in a task of its own, and {@code load} waits for that. */
  static DomNode byATask(DomNode document) {
    DomNode image = document.createElementNS(Uris.XHTML, "img");
    image.setAttribute("src", "");
    return image;
  }

  /** Holds the event until the root is removed. A document that has none is given one. */
  static void byTheRoot(DomNode document) {
    DomNode root = Browser.rootOf(document);
    // WebKit does not wait for such an image.
    hold(
        root != null ? root : Browser.append(document, "html", ""),
        Browser.isWebKit() ? 0 : MOST_TASKS);
  }

  /**
   * A frame that is still being written holds the event for any length of time. But it takes 10 ms
   * to make, so a chain of tasks comes first.
   */
  private static void hold(DomNode root, int tasks) {
    if (root.getParentNode() == null) {
      return;
    }
    if (tasks > 0) {
      Browser.once(byATask(root.document()), "error", event -> hold(root, tasks - 1));
      return;
    }
    JSObject content = Js.get(Browser.append(root, "iframe", "display:none"), "contentDocument");
    if (content != null) {
      Browser.call(content, "open");
    }
  }
}
