package understudy.bridge.feature.bind;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.JsMap;
import understudy.host.StringMap;

/** Which bindings read what. It keeps no object or node alive. */
final class Dependencies {
  /** The readers of one object or node. */
  static final class Readers {
    final StringMap<Set<Binding>> byAspect = StringMap.create();

    /** Whether any of them has searched its descendants by name or by ID. */
    boolean searches;
  }

  private final JsMap byOwner = JsMap.weak();

  @Nullable Readers of(JSObject owner) {
    return byOwner.find(owner);
  }

  Set<Binding> of(JSObject owner, String aspect) {
    Readers readers = of(owner);
    Set<Binding> bindings = readers == null ? null : readers.byAspect.get(aspect);
    return bindings == null ? Set.of() : bindings;
  }

  void add(Binding binding, JSObject owner, String aspect) {
    Readers readers = of(owner);
    if (readers == null) {
      readers = new Readers();
      byOwner.put(owner, readers);
    }
    Set<Binding> bindings = readers.byAspect.get(aspect);
    if (bindings == null) {
      bindings = new HashSet<>();
      readers.byAspect.put(aspect, bindings);
      readers.searches |= aspect.startsWith(Reads.DESCENDANTS) || aspect.startsWith(Reads.ID);
    }
    if (bindings.add(binding)) {
      binding.memberships.add(bindings);
    }
  }
}
