package understudy.bridge.feature.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsValue;
import understudy.serialize.Output;

/** Shows a result by replacing the nodes of a document, which keeps its own type. */
final class InPlace {
  private final DomNode document;
  private final JSObject window;
  private final List<JsValue> scripts = new ArrayList<>();
  private int nextScript;
  private boolean isReady;

  private InPlace(DomNode document) {
    this.document = document;
    this.window = Browser.windowOf(document);
  }

  static void show(Output output, DomNode document) {
    DomNode result = DomResults.document(output, document);
    if (output.method() == Output.Method.TEXT) {
      // Chrome's wrapper for text is XHTML, and a document's type cannot be changed.
      Browser.define(document, "contentType", Js.of("application/xhtml+xml"));
    }
    replace(document, result);
  }

  /**
   * Copies in the result's nodes, runs its scripts in order, and then fires the events of loading.
   */
  static void replace(DomNode document, DomNode result) {
    new InPlace(document).load(result);
  }

  private void load(DomNode result) {
    Browser.on(
        window,
        "load",
        event -> {
          if (!isReady) {
            Browser.call(event, "stopImmediatePropagation");
          }
        });
    Scripts.disarm(result);
    document.removeChildren();
    for (DomNode child = result.getFirstChild(); child != null; child = child.getNextSibling()) {
      document.appendChild(Browser.importInto(document, child));
    }
    DomNode root = Browser.rootOf(document);
    if (root != null) {
      // WebKit lays out a root that came with its content only once its children change.
      Browser.append(root, "span", "").remove();
    }
    add("script:not([type=module],[src][defer])");
    add("script[type=module],script[src][defer]");
    runScripts();
  }

  private void add(String selector) {
    JsArray found = Browser.all(document, selector);
    for (int i = 0; i < found.getLength(); i++) {
      scripts.add(new JsValue(found.get(i)));
    }
  }

  private void runScripts() {
    while (nextScript < scripts.size()) {
      DomNode script = (DomNode) Objects.requireNonNull(scripts.get(nextScript++).js());
      if (Scripts.run(script, event -> runScripts())) {
        return;
      }
    }
    Browser.followFragment(document, document);
    Browser.fire(document, "DOMContentLoaded", true);
    isReady = true;
    if (Browser.isIn("complete", document)) {
      Browser.fire(window, "load", false);
    }
  }
}
