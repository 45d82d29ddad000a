package understudy.bridge.page;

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

  private boolean isSettled;

  private NewDocument() {}

  /** Runs {@code otherwise} if the page's security policy bars such URLs. */
  static void open(DomNode document, String html, Runnable otherwise) {
    NewDocument attempt = new NewDocument();
    Js.Callback refused =
        event -> {
          if (!attempt.isSettled && !"report".equals(Js.getText(event, "disposition"))) {
            attempt.isSettled = true;
            otherwise.run();
          }
        };
    offer(
        GLOBAL,
        () -> {
          JSObject result = attempt.isSettled ? null : Js.of(html);
          attempt.isSettled = true;
          return result;
        });
    trust(GLOBAL);
    Browser.on(
        document,
        "securitypolicyviolation",
        event -> {
          if (isAboutNavigation(event)) {
            refused.call(event);
          }
        });
    Browser.after(PATIENCE_MS, refused);
    Browser.go(document, "javascript:" + GLOBAL);
  }

  private static boolean isAboutNavigation(JSObject violation) {
    String directive = Js.text(Js.get(violation, "effectiveDirective"));
    return directive.startsWith("script-src") || directive.equals("require-trusted-types-for");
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
   */
  @JSBody(
      params = "code",
      script =
          "try { trustedTypes.createPolicy('default', {createScript: function(text) { return text === code ? text : null; }}); } catch (absentOrBarred) {}")
  private static native void trust(String code);
}
