package understudy.bridge.feature.processor;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.api.CompiledStylesheet;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;

/** Counts the edits to a stylesheet's DOM, for all the processors that import it. */
final class EditWatch {
  final DomNode stylesheet;
  private final @Nullable JSObject observer;
  private int version;

  /** The last compilation that needed no other file, which any processor can reuse. */
  @Nullable Compiled shared;

  record Compiled(CompiledStylesheet stylesheet, int version, String baseUri) {}

  EditWatch(DomNode stylesheet) {
    this.stylesheet = stylesheet;
    observer = observe(stylesheet, stylesheet.document(), records -> version++);
  }

  /** Without an observer, every call counts as an edit. */
  int version() {
    if (observer == null || hasRecords(observer)) {
      version++;
    }
    return version;
  }

  @JSBody(
      params = {"node", "doc", "edited"},
      script =
          "try { var observer = new (doc.defaultView || globalThis).MutationObserver(edited);"
              + " observer.observe(node, {subtree: true, childList: true, attributes: true, characterData: true}); return observer; }"
              + " catch (absent) { return null; }")
  private static native @Nullable JSObject observe(DomNode node, DomNode doc, Js.Callback edited);

  @JSBody(params = "observer", script = "return observer.takeRecords().length > 0;")
  private static native boolean hasRecords(JSObject observer);
}
