package understudy.bridge.feature.page;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;

/**
 * Replaces a page by a true HTML document at the same address. That is what a browser does with the
 * string that a {@code javascript:} URL gives.
 */
final class NewDocument {
  private static final String GLOBAL = "understudyResult";

  /** For browsers that refuse without a word. */
  private static final int PATIENCE_MS = 1000;

  private final String html;
  private final Runnable otherwise;
  private boolean isSettled;

  private NewDocument(String html, Runnable otherwise) {
    this.html = html;
    this.otherwise = otherwise;
  }

  /** Makes the text of the page. */
  interface Text {
    String of(boolean isUnderTrustedTypes);
  }

  /** Runs {@code otherwise} if the page's security policy bars such URLs, or they give no HTML. */
  static void open(DomNode document, Text html, Runnable otherwise) {
    // WebKit parses the string as the type of the old document, which is XML. That cannot be tried
    // out, since by then the page is gone.
    if (Browser.isWebKit()) {
      otherwise.run();
      return;
    }
    NewDocument attempt = new NewDocument(html.of(trust(GLOBAL)), otherwise);
    offer(GLOBAL, attempt::take);
    Browser.on(document, "securitypolicyviolation", attempt::noteViolation);
    Js.after(PATIENCE_MS, timer -> attempt.giveUp());
    Browser.go(document, "javascript:" + GLOBAL);
  }

  /** Anything but a string leaves the page as it is. */
  private @Nullable JSObject take() {
    // Without the mark, Firefox takes windows-1252 for any text that fits it.
    JSObject result = isSettled ? null : Js.of("\uFEFF" + html);
    isSettled = true;
    return result;
  }

  private void noteViolation(JSObject violation) {
    String directive = Js.text(Js.get(violation, "effectiveDirective"));
    boolean isAboutScripts =
        directive.startsWith("script-src") || directive.equals("require-trusted-types-for");
    if (isAboutScripts && "enforce".equals(Js.getText(violation, "disposition"))) {
      giveUp();
    }
  }

  private void giveUp() {
    if (!isSettled) {
      isSettled = true;
      otherwise.run();
    }
  }

  @JSFunctor
  private interface Getter extends JSObject {
    @Nullable JSObject get();
  }

  @JSBody(
      params = {"name", "getter"},
      script = "Object.defineProperty(window, name, {get: getter});")
  private static native void offer(String name, Getter getter);

  /**
   * Under Trusted Types only the default policy can pass a URL. This one passes no other script.
   * Returns whether they are in force, which shows in its being asked.
   */
  @JSBody(
      params = "code",
      script =
          "var isAsked = false;"
              + " try { trustedTypes.createPolicy('default', {createScript: function(text) { isAsked = true; return text === code ? text : null; }});"
              + " document.createElementNS('http://www.w3.org/1999/xhtml', 'script').text = code; } catch (absentOrBarred) {}"
              + " return isAsked;")
  private static native boolean trust(String code);
}
