package understudy.bridge.feature.page;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.load.Loader;
import understudy.pages.Refetched;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;

/**
 * A page's XML, moved to a document without a window. The browser's parser goes on filling it
 * there, but nothing in it is painted, loaded or run.
 */
final class HeldSource {
  private static final String FIREFOX_ERRORS =
      "http://www.mozilla.org/newlayout/xml/parsererror.xml";

  private final DomNode page;
  private final DomNode held;
  private @Nullable DomNode parserError;
  private @Nullable String malformedText;
  private @Nullable Node source;

  /** {@code holder} is the page itself, unless the loader has moved the XML already. */
  HeldSource(DomNode page, DomNode holder) {
    this.page = page;
    this.held = Js.same(holder, page) ? page.newXmlDocument() : holder;
    if (!Js.same(holder, held)) {
      page.moveChildrenTo(held);
      Browser.append(page, "html", "");
    }
    delayLoadEvent();
  }

  /**
   * A frame that is still being written keeps the page loading, until the result takes its place.
   */
  private void delayLoadEvent() {
    DomNode frame =
        Browser.append(Objects.requireNonNull(Browser.rootOf(page)), "iframe", "display:none");
    JSObject content = Js.get(frame, "contentDocument");
    if (content != null) {
      Browser.call(content, "open");
    }
  }

  String address() {
    return Browser.addressOf(page);
  }

  void whenParsed(Runnable action) {
    if (Browser.isIn("loading", page)) {
      // After an error in the XML, there may be no DOMContentLoaded.
      Browser.once(
          page, "readystatechange", event -> Browser.after(0, timer -> whenParsed(action)));
    } else {
      collectRest();
      action.run();
    }
  }

  /**
   * The parser goes on putting into the page whatever follows the root element, and its complaint.
   */
  private void collectRest() {
    DomNode placeholder = Objects.requireNonNull(Browser.rootOf(page));
    if (placeholder.namespace().equals(FIREFOX_ERRORS)) {
      // Firefox has emptied the page, to make its complaint the root.
      parserError = placeholder;
      page.removeChildren();
      Browser.append(page, "html", "");
      delayLoadEvent();
      return;
    }
    parserError = errorIn(page) != null ? errorIn(page) : errorIn(held);
    if (parserError != null) {
      parserError.remove();
    }
    for (DomNode rest = placeholder.getNextSibling();
        rest != null;
        rest = placeholder.getNextSibling()) {
      held.appendChild(rest);
    }
  }

  private static @Nullable DomNode errorIn(DomNode document) {
    JsArray errors = document.getElementsByTagNameNS(Uris.XHTML, "parsererror");
    return errors.getLength() == 0 ? null : (DomNode) errors.get(0);
  }

  /**
   * The DOM at hand, unless the file has more to tell: what its DTD says, or what is wrong with it.
   */
  Node read(Loader loader) {
    if (source == null) {
      Node atHand = DomTree.asParsed(held, address());
      if ((parserError != null || Js.get(held, "doctype") != null)
          && loader.exists(address())
          && isFileOf(atHand, loader)) {
        source = loader.document(address());
      } else if (parserError != null) {
        DomNode cause = Objects.requireNonNullElse(parserError.querySelector("div"), parserError);
        throw new XdmError("FODC0002", cause.getTextContent()).at(Location.of(address(), 0, 0));
      } else {
        source = atHand;
      }
    }
    return source;
  }

  private boolean isFileOf(Node atHand, Loader loader) {
    String text = null;
    try {
      text = loader.xmlText(address());
      return Refetched.isSourceOf(atHand, parserError != null, text, address(), loader.limits());
    } catch (XdmError error) {
      boolean isAnotherPage = text != null && !text.contains("<?xml-stylesheet");
      if (isAnotherPage || (parserError == null && !error.hasCode(XdmError.LIMIT_EXCEEDED))) {
        return false;
      }
      malformedText = text;
      throw error;
    }
  }

  /** The XML for a visitor to read. */
  String text() {
    return malformedText != null ? malformedText : Browser.serialize(held);
  }
}
