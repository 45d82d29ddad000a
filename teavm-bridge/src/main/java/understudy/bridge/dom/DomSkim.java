package understudy.bridge.dom;

import understudy.bridge.js.JsArray;
import understudy.xdm.Skimmer;

/** Shows a skimmer the elements of a DOM as they are. */
final class DomSkim {
  private DomSkim() {}

  /** It recurses, so a skimmer must end the look at some depth. */
  static boolean below(DomNode parent, int depth, Skimmer skimmer) {
    for (DomNode element = parent.getFirstElementChild();
        element != null;
        element = element.getNextElementSibling()) {
      String local = element.getLocalName();
      boolean hasChildren = element.hasChildNodes();
      // These two mean something else once they are serialized.
      if (local.contains(":")
          || local.equals("template")
          || !skimmer.element(depth, element.namespace(), local, hasChildren)) {
        return false;
      }
      JsArray names = element.attributeNames();
      for (int i = 0, count = names.getLength(); i < count; i++) {
        String value = element.getAttribute(names.text(i));
        if (value == null || !skimmer.attribute(names.text(i), value)) {
          return false;
        }
      }
      if (hasChildren && !below(element, depth + 1, skimmer)) {
        return false;
      }
    }
    return true;
  }
}
