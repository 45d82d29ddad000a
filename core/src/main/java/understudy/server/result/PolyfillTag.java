package understudy.server.result;

import understudy.host.FirstMatch;
import understudy.serialize.MarkupText;
import understudy.server.http.Headers;
import understudy.server.http.ScriptPolicy;
import understudy.xdm.BaseUri;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/**
 * The script element that gives a page {@code XSLTProcessor}, and then takes itself out.
 *
 * @param href the polyfill, as the page is to name it
 */
public record PolyfillTag(String href, String pageUrl) {
  private static final QName SCRIPT = QName.of("script");
  private static final String GUEST = "data-understudy-guest";

  private static final String HAS_OWN =
      "script\\s[^>]*(xslt-polyfill|xslt-loader|understudy)\\.min\\.js";

  /**
   * Few pages with scripts ever ask for the class, so this fetches the polyfill only when one does.
   * It has no character that XML would need escaped.
   */
  private static final String ON_DEMAND =
      """
      (function (tag, name, define, Request) {
        var url = new URL(tag.dataset.src, document.baseURI);
        tag.remove();
        if (!(name in window)) define(window, name, {
          configurable: true,
          set: function (value) { define(window, name, { value: value, writable: true }); },
          get: function () {
            delete window[name];
            var request = new Request(), script = document.createElementNS(tag.namespaceURI, 'script');
            request.open('GET', url, false);
            request.send();
            script.setAttribute('data-understudy-guest', '');
            script.text = request.responseText;
            document.documentElement.appendChild(script);
            return window[name];
          }
        });
      })(document.currentScript, 'XSLTProcessor', Object.defineProperty, XMLHttpRequest)""";

  /** For a result that may run scripts. Empty if it needs none. */
  String forResult(String markup, Headers page, boolean isHtml) {
    if (FirstMatch.of(markup, HAS_OWN, true) != null) {
      return "";
    }
    // A policy would bar the inline scripts by which the polyfill is loaded on demand.
    boolean loadsAtOnce =
        !isOnOwnOrigin()
            || new ScriptPolicy(page).exists()
            || FirstMatch.of(markup, "XSLTProcessor|Content-Security-Policy", true) != null;
    return loadsAtOnce ? atOnce(page, isHtml) : element(isHtml, "data-src", "", ON_DEMAND);
  }

  /** Empty if the page can run no script. It may change the page's policy, to let this one run. */
  String atOnce(Headers page, boolean isHtml) {
    ScriptPolicy policy = new ScriptPolicy(page);
    if (policy.barsAllScripts()) {
      return "";
    }
    if (isOnOwnOrigin()) {
      policy.admit(BaseUri.resolve(href, pageUrl));
    }
    return element(isHtml, "src", policy.nonce(), "");
  }

  private boolean isOnOwnOrigin() {
    return BaseUri.resolve(href, pageUrl).startsWith(BaseUri.resolve("/", pageUrl));
  }

  private String element(boolean isHtml, String urlAttribute, String nonce, String code) {
    MarkupText tag = new MarkupText();
    tag.startTag(SCRIPT);
    if (!isHtml) {
      tag.namespace("", Uris.XHTML);
    }
    tag.attribute(QName.of(GUEST), "");
    tag.attribute(QName.of(urlAttribute), href);
    if (!nonce.isEmpty()) {
      tag.attribute(QName.of("nonce"), nonce);
    }
    tag.startContent();
    tag.rawText(code);
    tag.endTag(SCRIPT);
    return tag.text();
  }
}
