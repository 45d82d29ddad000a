package understudy.bridge.feature.processor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import understudy.api.CompiledStylesheet;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.JsMap;

/**
 * What the processors of a page have compiled. Many applications parse the same stylesheet anew for
 * each transform, so the last few are also found by what they hold.
 */
final class Compilations {
  private static final int MOST_RECENT = 8;

  private final JsMap watches = JsMap.weak();
  private final List<EditWatch> recent = new ArrayList<>();

  EditWatch watch(DomNode stylesheet) {
    EditWatch watch = watches.find(stylesheet);
    if (watch == null) {
      watch = new EditWatch(stylesheet);
      watches.put(stylesheet, watch);
      // An element's meaning also depends on the declarations around it.
      if (stylesheet.getNodeType() == DomNode.DOCUMENT) {
        if (recent.size() == MOST_RECENT) {
          recent.remove(0);
        }
        recent.add(watch);
      }
    }
    return watch;
  }

  /** For a DOM that is new here, the compilation of another one that is the same. */
  @Nullable CompiledStylesheet ofTwin(DomNode stylesheet, String baseUri) {
    if (watches.find(stylesheet) != null) {
      return null;
    }
    for (EditWatch other : recent) {
      EditWatch.Compiled compiled = other.shared;
      if (compiled != null
          && compiled.baseUri().equals(baseUri)
          && areTwins(stylesheet, other.stylesheet)
          && compiled.version() == other.version()) {
        return compiled.stylesheet();
      }
    }
    return null;
  }

  /**
   * {@code isEqualNode} says no at once, but overlooks the order of attributes and the content of a
   * template. A DOM that cannot tell has no twins.
   */
  @JSBody(
      params = {"a", "b"},
      script =
          "try { var markup = a.contentType === b.contentType && a.isEqualNode(b) && a.documentElement.outerHTML;"
              + " return !!markup && markup === b.documentElement.outerHTML; } catch (absentOrMalformed) { return false; }")
  private static native boolean areTwins(DomNode a, DomNode b);
}
