package understudy.bridge.feature.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.select.Evaluator;
import understudy.bridge.feature.select.Registry;
import understudy.bridge.js.JsErrors;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** Something that follows the value of expressions. */
abstract class Binding {
  private static int serials;

  final int serial = serials++;
  final Scope scope;

  /** The sets of readers that it is in. */
  final List<Set<Binding>> memberships = new ArrayList<>();

  private final @Nullable DomNode node;
  private final String source;

  /** Tells a run that was waiting for a file whether it has been overtaken. */
  private int generation;

  private boolean isDisposed;
  private boolean hasRun;

  /** The node and the source text are for error reports. */
  Binding(Scope scope, @Nullable DomNode node, String source) {
    this.scope = scope;
    this.node = node;
    this.source = source;
  }

  /** Reads, changing nothing, and returns the effect. It may be abandoned and called again. */
  abstract Runnable compute(Evaluator evaluator);

  /** Called when a run fails, and while the first one waits. */
  void onNoResult() {}

  /** Has it run with the next flush. */
  final void start() {
    scope.onDispose(
        () -> {
          isDisposed = true;
          generation++;
          leaveAll();
        });
    Reactor.SHARED.invalidate(this);
  }

  final Sequence evaluate(Evaluator evaluator, String xpath) {
    Scope focus = scope.focus;
    if (evaluator.isPositional(xpath)) {
      noteRead(focus.token, Scope.POSITION);
    }
    return evaluator.evaluate(xpath, focus.position, focus.size);
  }

  final void run() {
    if (isDisposed || scope.postpones(this)) {
      return;
    }
    int mine = ++generation;
    Evaluator.run(
        scope.context,
        this::noteRead,
        Reactor.SHARED.fetcher,
        evaluator -> {
          if (mine != generation) {
            return () -> {};
          }
          leaveAll();
          return compute(evaluator);
        },
        this::apply);
    if (!hasRun) {
      onNoResult();
    }
  }

  private void apply(Supplier<Runnable> effect) {
    hasRun = true;
    try {
      effect.get().run();
    } catch (RuntimeException failure) {
      // A function or a prefix that it lacks may be declared later.
      noteRead(Registry.SHARED.token, Registry.DECLARATIONS);
      onNoResult();
      report(failure);
    }
  }

  private void noteRead(JSObject owner, String aspect) {
    Reactor.SHARED.noteRead(this, owner, aspect);
  }

  private void leaveAll() {
    memberships.forEach(readers -> readers.remove(this));
    memberships.clear();
  }

  final void report(RuntimeException failure) {
    report(failure, node, source);
  }

  static void report(RuntimeException failure, @Nullable DomNode node, String source) {
    DomNode element = node != null && node.isText() ? node.getParentNode() : node;
    String id =
        element == null || element.getNodeType() != DomNode.ELEMENT
            ? null
            : element.getAttribute("id");
    String place =
        element == null
            ? ""
            : " on <" + element.getLocalName() + (id == null ? "" : " id=" + id) + ">";
    logError(
        "The binding " + XdmError.quote(source) + place + " failed:",
        JsErrors.toJs(failure),
        element);
  }

  @JSBody(
      params = {"text", "error", "element"},
      script = "console.error('%s', text, error, element || '');")
  private static native void logError(String text, JSObject error, @Nullable DomNode element);

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return serial;
  }
}
