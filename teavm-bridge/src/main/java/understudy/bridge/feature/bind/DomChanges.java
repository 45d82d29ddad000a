package understudy.bridge.feature.bind;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsMap;

/**
 * Watches the trees that bindings read, and turns their mutations into the aspects of {@link
 * Reads}.
 */
final class DomChanges {
  private final Dependencies dependencies;
  private final Reads changes;
  private final JsMap watched = JsMap.weak();
  private @Nullable JSObject observer;

  DomChanges(Dependencies dependencies, Reads changes) {
    this.dependencies = dependencies;
    this.changes = changes;
  }

  void watch(DomNode top) {
    observer =
        observer != null
            ? observer
            : newObserver(top.document(), records -> report((JsArray) records));
    if (observer != null && watched.find(top) == null) {
      watched.put(top, this);
      observe(observer, top);
    }
  }

  /** Reports at once what the observer would report later. */
  void drain() {
    if (observer != null) {
      report(takeRecords(observer));
    }
  }

  private void report(JsArray records) {
    for (int i = 0; i < records.getLength(); i++) {
      JSObject record = records.get(i);
      DomNode target = (DomNode) Objects.requireNonNull(Js.get(record, "target"));
      String attribute = Js.getText(record, "attributeName");
      String old = Objects.requireNonNullElse(Js.getText(record, "oldValue"), "");
      if (attribute != null) {
        attributeChanged(target, attribute, old);
      } else {
        contentChanged(target, record, old);
      }
    }
  }

  private void attributeChanged(DomNode element, String local, String old) {
    changes.note(element, Reads.ATTRIBUTE + local);
    changes.note(element, Reads.ATTRIBUTE + Reads.MEMBERS);
    if (local.equals("id")) {
      changes.note(element.document(), Reads.ID + old);
      changes.note(element.document(), Reads.ID + element.getAttribute("id"));
    }
  }

  private void contentChanged(DomNode target, JSObject record, String old) {
    DomNode parent = target.getParentNode();
    changes.note(target, Reads.MEMBERS);
    // Empty text is no node to XPath.
    if (parent != null && target.isText() && (old.isEmpty() || !target.hasData())) {
      changes.note(parent, Reads.MEMBERS);
    }
    Set<String> moved = null;
    for (DomNode above = target; above != null; above = above.getParentNode()) {
      changes.note(above, Reads.TEXT);
      Dependencies.Readers readers = dependencies.of(above);
      if (readers != null && readers.searches) {
        moved = moved != null ? moved : searchesFinding(movedElements(record));
        for (String aspect : moved) {
          changes.note(above, aspect);
        }
      }
    }
  }

  private static Set<String> searchesFinding(JsArray elements) {
    Set<String> aspects = new HashSet<>();
    for (int i = 0; i < elements.getLength(); i++) {
      DomNode element = (DomNode) elements.get(i);
      aspects.add(Reads.DESCENDANTS + element.getLocalName());
      aspects.add(Reads.ID + element.getAttribute("id"));
    }
    return aspects;
  }

  @JSBody(
      params = "record",
      script =
          "return Array.from(record.addedNodes).concat(Array.from(record.removedNodes)).flatMap(function(node) {"
              + " return node.nodeType === 1 ? [node].concat(Array.from(node.getElementsByTagName('*'))) : []; });")
  private static native JsArray movedElements(JSObject record);

  @JSBody(
      params = {"doc", "callback"},
      script =
          "var Type = (doc.defaultView || globalThis).MutationObserver; return Type ? new Type(callback) : null;")
  private static native @Nullable JSObject newObserver(DomNode doc, Js.Callback callback);

  @JSBody(
      params = {"observer", "top"},
      script =
          "if (top.dispatchEvent) observer.observe(top, {subtree: true, childList: true, attributeOldValue: true, characterDataOldValue: true});")
  private static native void observe(JSObject observer, DomNode top);

  @JSBody(params = "observer", script = "return observer.takeRecords();")
  private static native JsArray takeRecords(JSObject observer);
}
