package understudy.bridge.feature.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;

/** Bindings that share a context item, and that are hidden and disposed of together. */
final class Scope {
  /** The aspect of {@link #token} that stands for the position and the size. */
  static final String POSITION = "position";

  final @Nullable JSObject context;

  private final @Nullable Scope parent;

  /** The scope that has this one's position: itself, unless it is only there to be hidden. */
  final Scope focus;

  final JSObject token = Js.newObject();
  int position = 1;
  int size = 1;

  private final List<Runnable> disposals = new ArrayList<>();
  private final Set<Binding> postponed = new HashSet<>();
  private boolean isHidden;

  Scope(@Nullable Scope parent, @Nullable JSObject context) {
    this.parent = parent;
    this.context = context;
    this.focus = this;
  }

  /** A part of a scope that can be hidden by itself. */
  Scope(Scope parent) {
    this.parent = parent;
    this.context = parent.context;
    this.focus = parent.focus;
    parent.onDispose(this::dispose);
  }

  void moveTo(int newPosition, int newSize) {
    if (position != newPosition || size != newSize) {
      position = newPosition;
      size = newSize;
      Reactor.SHARED.changed(token, POSITION);
    }
  }

  /** What is hidden is not evaluated, since its expressions may rely on the condition. */
  boolean postpones(Binding binding) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      if (scope.isHidden) {
        scope.postponed.add(binding);
        return true;
      }
    }
    return false;
  }

  void setHidden(boolean hidden) {
    isHidden = hidden;
    if (!hidden) {
      postponed.forEach(Reactor.SHARED::invalidate);
      postponed.clear();
    }
  }

  void onDispose(Runnable disposal) {
    disposals.add(disposal);
  }

  void dispose() {
    disposals.forEach(Runnable::run);
    disposals.clear();
  }
}
