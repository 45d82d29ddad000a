package understudy.bridge.feature.page;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.load.Fetched;
import understudy.load.Fetcher;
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
  private final DomNode script;
  private final Loader loader;
  private final PageFetcher fetcher;
  private @Nullable DomNode parserError;
  private @Nullable String malformedText;
  private @Nullable Node source;

  /** {@code script} is still in the page, unless the loader has moved the XML already. */
  HeldSource(DomNode page, DomNode script, Loader loader, PageFetcher fetcher) {
    this.fetcher = fetcher;
    this.page = page;
    this.script = script;
    this.loader = loader;
    this.held = Js.same(script.document(), page) ? page.newXmlDocument() : script.document();
    if (Js.same(script.document(), page)) {
      page.moveChildrenTo(held);
    }
    String dtd = Js.getText(Js.get(held, "doctype"), "systemId");
    if (dtd != null) {
      loader.start(Fetcher.Request.of(address(), Fetcher.Purpose.TEXT));
      if (!dtd.isEmpty()) {
        loader.prefetchDtd(dtd, address());
      }
    }
    LoadDelay.byTheRoot(page);
  }

  private String address() {
    return Browser.addressOf(page);
  }

  void whenParsed(Runnable action) {
    if (Browser.isIn("loading", page)) {
      // After an error in the XML, there may be no DOMContentLoaded.
      Browser.once(page, "readystatechange", event -> Js.after(0, timer -> whenParsed(action)));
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
      LoadDelay.byTheRoot(page);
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
  Node read() {
    if (source == null) {
      Node atHand = DomTree.asParsed(held, address());
      if (parserError == null && Js.get(held, "doctype") == null) {
        // To leave it out later would take a copy of the whole document.
        script.remove();
        source = atHand;
      } else {
        source = reread(atHand);
      }
    }
    return source;
  }

  private Node reread(Node atHand) {
    String file = loader.exists(address()) ? fileIfPage() : null;
    if (file != null && isFileOf(atHand, file)) {
      return loader.document(address());
    }
    if (parserError != null) {
      DomNode cause = Objects.requireNonNullElse(parserError.querySelector("div"), parserError);
      throw new XdmError("FODC0002", cause.getTextContent()).at(Location.of(address(), 0, 0));
    }
    String text = Refetched.withDoctypeOf(file, Browser.serialize(held));
    return loader.parse(Fetched.text(address(), text), false);
  }

  /** The address of an answer to a POST may give anything. */
  private @Nullable String fileIfPage() {
    try {
      String text = loader.xmlText(address());
      return text.contains("<?xml-stylesheet") ? text : null;
    } catch (XdmError undecodable) {
      if (parserError != null) {
        throw undecodable;
      }
      return null;
    }
  }

  private boolean isFileOf(Node atHand, String file) {
    try {
      Refetched copy = new Refetched(atHand, file, address(), loader.limits());
      return copy.isSame(parserError != null) || (fetcher.isPageUnstored && copy.isBetter());
    } catch (XdmError error) {
      if (parserError == null && !error.hasCode(XdmError.LIMIT_EXCEEDED)) {
        return false;
      }
      malformedText = file;
      throw error;
    }
  }

  /** The XML for a visitor to read. */
  String text() {
    return malformedText != null ? malformedText : Browser.serialize(held);
  }
}
