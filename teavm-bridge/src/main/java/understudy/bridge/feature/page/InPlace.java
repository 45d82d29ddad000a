package understudy.bridge.feature.page;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xdm.Uris;

/**
 * Replaces the nodes of a document by a result's, as an XML parser would have added them: it stops
 * at each script until the style sheets above it have loaded, and then until the script has run.
 *
 * <p>The document's {@code load} event has been held back so far. The browser fires it, here and in
 * a parent, once nothing of the result is loading.
 */
final class InPlace {
  /** A subtree without these can be added at once. */
  private static final String STOPS = "script,link,style,svg";

  private final DomNode document;
  private final JSObject window;
  private final boolean runsScripts;

  /** Taken before a script of the result can replace it. */
  private final @Nullable JSObject queueMicrotask;

  /** For each open element, its parent and what follows it in the result. */
  private final JsArray open = JsArray.create();

  /** Each module script, and the node that keeps its place. */
  private final JsArray modules = JsArray.create();

  private DomNode parent;
  private @Nullable DomNode next;
  private int awaited;
  private boolean isPaused;
  private boolean hasMissedLoad;

  private InPlace(DomNode document, DomNode result, boolean runsScripts) {
    this.document = document;
    this.runsScripts = runsScripts;
    this.window = Browser.windowOf(document);
    this.queueMicrotask = Js.get(window, "queueMicrotask");
    this.parent = document;
    this.next = result.getFirstChild();
  }

  /** Without {@code runsScripts}, as in a sandbox, there is nothing to stop for. */
  static void load(
      DomNode document, DomNode result, InheritedEncoding encoding, boolean runsScripts) {
    encoding.prepare(document, result);
    new InPlace(document, result, runsScripts).start();
  }

  private void start() {
    boolean isBeingWritten = Browser.isIn("loading", document);
    hasMissedLoad = Browser.isIn("complete", document);
    Browser.define(document, "readyState", Js.of("loading"));
    Browser.on(window, "load", this::noteEarlyLoad);
    LoadDelay.byATask(document);
    if (isBeingWritten) {
      Browser.call(document, "close");
    }
    document.removeChildren();
    build();
  }

  /** Nothing is loading any more, so whatever is still awaited will never come. */
  private void noteEarlyLoad(JSObject event) {
    if (Browser.isIn("loading", document)) {
      Browser.call(event, "stopImmediatePropagation");
      hasMissedLoad = true;
      awaited = 0;
      resume();
    }
  }

  private void build() {
    while (next != null || open.getLength() > 0) {
      DomNode node = next;
      if (node == null) {
        closeElement();
      } else if (!Scripts.isScript(node)) {
        add(node);
      } else {
        isPaused = true;
        if (awaited <= 0) {
          run(node);
        }
        return;
      }
    }
    finish();
  }

  private void add(DomNode node) {
    boolean isWhole =
        !runsScripts || node.getNodeType() != DomNode.ELEMENT || node.querySelector(STOPS) == null;
    DomNode copy = parent.appendChild(Browser.importInto(document, node, isWhole));
    if (StyleSheets.blocksScripts(copy)) {
      await(copy);
    }
    if (!isWhole && Js.same(parent, document) && node.querySelector("script") != null) {
      StyleSheets.shadowInstructions(copy, this::await);
    }
    open.push(parent);
    open.push(node.getNextSibling());
    parent = copy;
    next = isWhole ? null : node.getFirstChild();
  }

  private void closeElement() {
    if (parent.namespace().equals(Uris.SVG) && parent.getLocalName().equals("svg")) {
      // SVGLoad is Firefox's name for it. The others tell the outermost svg themselves.
      DomNode svg = parent;
      if (Js.get(svg, "ownerSVGElement") == null) {
        Browser.on(window, "load", event -> Browser.fire(svg, "SVGLoad", false));
      } else {
        Browser.fire(svg, "load", false);
        Browser.fire(svg, "SVGLoad", false);
      }
    }
    next = (DomNode) open.pop();
    parent = (DomNode) open.pop();
  }

  private void run(DomNode inert) {
    next = inert.getNextSibling();
    DomNode place = parent.appendChild(document.createComment(""));
    DomNode script = Scripts.liveCopy(inert, document);
    if ("module".equals(script.getAttribute("type"))) {
      modules.push(place);
      modules.push(script);
    } else {
      Browser.replace(place, script);
    }
    if (Scripts.blocksParser(script)) {
      await(script);
    } else {
      // What the script has left to promises comes before the next one.
      Browser.callWith(queueMicrotask, nothing -> resume());
    }
  }

  private void await(DomNode element) {
    awaited++;
    Browser.onceLoaded(
        element,
        event -> {
          awaited--;
          resume();
        });
  }

  private void resume() {
    if (isPaused && awaited <= 0) {
      isPaused = false;
      build();
    }
  }

  private void finish() {
    DomNode root = Browser.rootOf(document);
    if (root != null) {
      // WebKit lays out a root that came with its content only once its children change.
      Browser.append(root, "span", "").remove();
    }
    Browser.define(document, "readyState", Js.of("interactive"));
    Browser.fire(document, "readystatechange", false);
    for (int i = 0; i < modules.getLength(); i += 2) {
      Js.set(modules.get(i + 1), "async", Js.of(false));
      Browser.replace((DomNode) modules.get(i), (DomNode) modules.get(i + 1));
    }
    Browser.followFragment(document, document);
    Browser.fire(document, "DOMContentLoaded", true);
    Browser.undefine(document, "readyState");
    if (Browser.isIn("complete", document)) {
      Browser.fire(document, "readystatechange", false);
    }
    if (hasMissedLoad) {
      Browser.fire(window, "load", false);
    }
  }
}
