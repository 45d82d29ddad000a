package understudy.bridge.feature.page;

import java.util.Objects;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.pages.PolyfillTags;
import understudy.serialize.MarkupText;
import understudy.xdm.Node;
import understudy.xdm.QName;

/** The script element that brought us into a page. */
record OwnScript(DomNode element) {
  /** Marks the copy that is put into a result, and that takes itself out again. */
  static final String GUEST = "data-understudy-guest";

  private static final QName SCRIPT = QName.of("script");

  /** The element that the owner wrote: this one, or the loader's. */
  DomNode asWritten() {
    DomNode loader = (DomNode) Js.get(element, "understudyLoader");
    return loader != null ? loader : element;
  }

  /** A tag that loads the script again, with the same settings. */
  String guestTag() {
    MarkupText tag = new MarkupText();
    tag.startTag(SCRIPT);
    tag.attribute(QName.of(GUEST), "");
    tag.attribute(QName.of("src"), Js.text(Js.get(element, "src")));
    tag.attribute(QName.of("nonce"), Js.text(Js.get(element, "nonce")));
    JsArray names = element.attributeNames();
    for (int i = 0; i < names.getLength(); i++) {
      String name = names.text(i);
      if (name.startsWith("data-") || name.equals("integrity") || name.equals("crossorigin")) {
        tag.attribute(QName.of(name), Objects.requireNonNull(element.getAttribute(name)));
      }
    }
    tag.startContent();
    tag.endTag(SCRIPT);
    return tag.text();
  }

  Node removeFrom(Node document) {
    return PolyfillTags.removeFrom(document, Js.text(Js.get(asWritten(), "src")));
  }
}
