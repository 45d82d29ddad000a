package understudy.bridge.feature.select;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;

/** What is easier said in JavaScript; {@code platform} in select/engine.ts. */
abstract class Platform implements JSObject {
  /** An empty XML document, in the DOM of a value that is a node. */
  abstract DomNode newDocument(@Nullable JSObject near);

  /** An object whose {@code select} has this context and these options. */
  abstract JSObject scope(@Nullable JSObject context, @Nullable JSObject options);

  /** A thenable from the request handler that takes the URI, or null if none does. */
  abstract @Nullable JSObject get(String uri);
}
