package understudy.bridge.feature.select;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.Reads;
import understudy.bridge.js.JsArray;
import understudy.expr.Depends;
import understudy.load.Fetcher;
import understudy.xdm.Sequence;

/** One run of a binding: expressions that share a look at the page, and tell what they read. */
public final class Evaluator {
  private final SelectCall call;
  private final Reads reads;

  private Evaluator(SelectCall call, Reads reads) {
    this.call = call;
    this.reads = reads;
    call.documents.keeps = true;
  }

  /** Runs a job until it has had every file and every promise that it needs. */
  public static <T> void run(
      @Nullable JSObject context,
      Reads reads,
      Fetcher fetcher,
      Function<Evaluator, T> job,
      Consumer<Supplier<T>> outcome) {
    SelectCall.untilComplete(
        fetcher,
        reads,
        session -> job.apply(new Evaluator(new SelectCall(context, null, session), reads)),
        outcome);
  }

  /** Writes a value that a visitor or a server gave, and that must not become code. */
  public static boolean assign(String text, @Nullable JSObject value, @Nullable JSObject context) {
    return new Assignment(
            new SelectCall(context, null, SelectCall.Session.SYNCHRONOUS), value, true)
        .to(text, false);
  }

  /** Whether an expression asks for {@code position()} or {@code last()}. */
  public boolean isPositional(String text) {
    return Depends.on(Depends.POSITION | Depends.SIZE, call.plan(text).expr());
  }

  public Sequence evaluate(String text, int position, int size) {
    SelectPlan plan = call.plan(text);
    return call.within(
        plan, () -> plan.expr().evaluate(plan.frame(call).focus(call.focus(), position, size)));
  }

  /** A lone property of an object stands for its value here, so that {@code false} is false. */
  public static Sequence typed(Sequence value) {
    return value.size() == 1 && value.get(0) instanceof ObjectNode node && node.isLeaf()
        ? node.typed()
        : value;
  }

  public @Nullable JSObject toJs(Sequence value) {
    return call.toJs.of(value);
  }

  public JsArray toArray(Sequence items) {
    return call.toJs.all(items);
  }

  /** Makes the binding depend on the content of an element that no expression reads. */
  public void watch(DomNode element) {
    call.nodes.view(element);
    reads.note(element, Reads.TEXT);
  }
}
