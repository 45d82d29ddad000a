package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** A name that elements have in the DOM, and what is known of it. */
final class ElementName {
  final QName name;
  final boolean hasColon;
  final boolean mayBeUnsplit;

  /** The last bindings under which a {@link SerializedTag} changed nothing for this name. */
  @Nullable Namespaces parsed;

  @Nullable Namespaces known;

  ElementName(QName name) {
    this.name = name;
    this.hasColon = name.lexical().contains(":");
    this.mayBeUnsplit = hasColon && name.uri().equals(Uris.XHTML);
  }
}
