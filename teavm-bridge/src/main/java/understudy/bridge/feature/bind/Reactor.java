package understudy.bridge.feature.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.Reads;
import understudy.bridge.feature.select.Registry;
import understudy.bridge.js.Js;
import understudy.load.Fetcher;
import understudy.xdm.XdmError;

/**
 * Runs the bindings that a change concerns, once a tick and in the order in which they were made.
 */
final class Reactor {
  static final Reactor SHARED = new Reactor();

  /** A binding that runs this often in one tick is feeding on its own result. */
  private static final int MOST_RUNS = 16;

  private static final int CLOCK_MILLIS = 100;

  final Fetcher fetcher = new SharedFetcher();

  private final Registry registry = Registry.SHARED;
  private final Dependencies dependencies = new Dependencies();
  private final DomChanges dom = new DomChanges(dependencies, this::changed);
  private final Set<Binding> stale = new HashSet<>();
  private boolean isScheduled;
  private boolean isFlushing;
  private boolean isTicking;

  private Reactor() {
    registry.tellOfChanges(this::changed);
  }

  void noteRead(Binding reader, JSObject owner, String aspect) {
    if (aspect.equals(Reads.TREE) && DomNode.isNode(owner)) {
      dom.watch((DomNode) owner);
      return;
    }
    dependencies.add(reader, owner, aspect);
    if (!isTicking && aspect.equals(Registry.CLOCK)) {
      tickLater();
    }
  }

  void changed(JSObject owner, String aspect) {
    dependencies.of(owner, aspect).forEach(this::invalidate);
  }

  void invalidate(Binding binding) {
    stale.add(binding);
    if (!isScheduled && !isFlushing) {
      isScheduled = true;
      queueMicrotask(
          ignored -> {
            isScheduled = false;
            flush();
          });
    }
  }

  /** Runs what is stale, and then what that makes stale. */
  void flush() {
    if (isFlushing) {
      return;
    }
    isFlushing = true;
    try {
      Map<Binding, Integer> runs = new HashMap<>();
      for (dom.drain(); !stale.isEmpty(); dom.drain()) {
        List<Binding> round = new ArrayList<>(stale);
        round.sort((a, b) -> a.serial - b.serial);
        for (Binding binding : round) {
          stale.remove(binding);
          run(binding, runs.merge(binding, 1, Integer::sum));
        }
      }
    } finally {
      isFlushing = false;
    }
  }

  private static void run(Binding binding, int count) {
    if (count <= MOST_RUNS) {
      binding.run();
    } else if (count == MOST_RUNS + 1) {
      binding.report(
          new XdmError("XQDY0054", "it is in a cycle: its result changes what it reads"));
    }
  }

  private void tickLater() {
    isTicking = true;
    setTimeout(
        ignored -> {
          // The bindings that still read the clock will start it again.
          isTicking = false;
          changed(registry.token, Registry.CLOCK);
        },
        CLOCK_MILLIS);
  }

  @JSBody(params = "task", script = "Promise.resolve(null).then(task);")
  private static native void queueMicrotask(Js.Callback task);

  @JSBody(
      params = {"task", "millis"},
      script = "setTimeout(task, millis, null);")
  private static native void setTimeout(Js.Callback task, int millis);
}
