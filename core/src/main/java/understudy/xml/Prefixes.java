package understudy.xml;

import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.Uris;

/**
 * What each prefix stands for at the parser's position. A chain of {@link Namespaces} knows that
 * too, but to search it for every name would take quadratic time where there are many.
 */
final class Prefixes {
  /** One prefix, with the URI that it has now; the empty string if it has none. */
  static final class Binding {
    String uri = "";
  }

  private record Hidden(Binding binding, String uri, int depth, @Nullable Hidden earlier) {}

  private final StringMap<Binding> bindings = StringMap.create();
  private @Nullable Hidden hidden;

  Prefixes() {
    of("xml").uri = Uris.XML;
  }

  Binding of(String prefix) {
    Binding binding = bindings.get(prefix);
    if (binding == null) {
      binding = new Binding();
      bindings.put(prefix, binding);
    }
    return binding;
  }

  /** An element starts at this depth, so those that were as deep or deeper have ended. */
  void startElement(int depth) {
    while (hidden != null && hidden.depth >= depth) {
      hidden.binding.uri = hidden.uri;
      hidden = hidden.earlier;
    }
  }

  void declare(String prefix, String uri, int depth) {
    Binding binding = of(prefix);
    hidden = new Hidden(binding, binding.uri, depth, hidden);
    binding.uri = uri;
  }
}
