package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;

/** A name that elements of one tree have in the DOM, and what is known of it. */
final class ElementName {
  final QName name;
  final boolean hasColon;

  /** The last bindings under which a {@link SerializedTag} changed nothing for this name. */
  @Nullable Namespaces parsed;

  @Nullable Namespaces known;

  ElementName(QName name) {
    this.name = name;
    this.hasColon = name.lexical().contains(":");
  }
}
