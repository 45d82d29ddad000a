package understudy.bridge.feature.page;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.host.FirstMatch;
import understudy.pages.HtmlText;
import understudy.serialize.MarkupText;
import understudy.xdm.BaseUri;
import understudy.xdm.QName;

/** The script element that brought us into a page. */
class OwnScript {
  /** Marks the copy that goes into a result and takes itself out, with the original's address. */
  static final String GUEST = "data-understudy-guest";

  private final DomNode element;
  private final @Nullable JSObject standBy;

  /** {@code standBy} is the facade's function that loads the script into a result on demand. */
  OwnScript(DomNode element, @Nullable JSObject standBy) {
    this.element = element;
    this.standBy = standBy;
  }

  DomNode element() {
    return element;
  }

  PageFetcher newFetcher(String address) {
    return new PageFetcher(address, Js.get(element, "headStart"));
  }

  /** The element that the owner wrote: this one, or the loader's. */
  DomNode asWritten() {
    DomNode loader = (DomNode) Js.get(element, "understudyLoader");
    return loader != null ? loader : element;
  }

  /** The address in the element that the owner wrote. */
  String writtenUrl() {
    String passedOn = element.getAttribute(GUEST);
    return passedOn != null && !passedOn.isEmpty() ? passedOn : Js.text(Js.get(asWritten(), "src"));
  }

  /**
   * Gives the scripts of an HTML result the script's globals. It is loaded again only when one of
   * them is read, unless that is to be expected, or could not be done at that time.
   */
  String addTo(String html, boolean isUnderPolicy) {
    // Out of the page, the element has no base.
    String src =
        BaseUri.resolve(Js.text(Js.get(element, "src")), Browser.addressOf(Browser.document()));
    JSObject onDemand = standBy;
    if (onDemand == null
        || isUnderPolicy
        || !src.startsWith(Js.getText(Js.global(), "origin") + "/")
        || element.getAttribute("integrity") != null
        || FirstMatch.of(html, "XSLTProcessor|Content-Security-Policy", true) != null) {
      return HtmlText.mayRunScripts(html)
          ? HtmlText.withFirstInHead(html, "<script" + attributes("src", src) + "></script>")
          : html;
    }
    return HtmlText.withFirstInHead(html, calling(attributes("data-src", src), onDemand, "tag"));
  }

  /**
   * An element that takes itself out, and calls a function. The arguments can name it {@code tag}.
   */
  static String calling(String attributes, JSObject function, String arguments) {
    return "<script"
        + attributes
        + ">{let tag=document.currentScript;tag.remove();("
        + Js.text(function)
        + ")("
        + arguments
        + ")}</script>";
  }

  /** The address, and the same settings as here. */
  private String attributes(String nameOfAddress, String src) {
    MarkupText tag = new MarkupText();
    tag.attribute(QName.of(nameOfAddress), src);
    tag.attribute(QName.of(GUEST), writtenUrl());
    tag.attribute(QName.of("nonce"), Js.text(Js.get(element, "nonce")));
    JsArray names = element.attributeNames();
    for (int i = 0; i < names.getLength(); i++) {
      String name = names.text(i);
      if (name.startsWith("data-") || name.equals("integrity") || name.equals("crossorigin")) {
        tag.attribute(QName.of(name), Objects.requireNonNull(element.getAttribute(name)));
      }
    }
    return tag.text();
  }
}
