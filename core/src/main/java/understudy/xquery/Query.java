package understudy.xquery;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Environment;
import understudy.expr.index.Cache;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.OutputSettings;
import understudy.xdm.BaseUri;
import understudy.xdm.FirstNode;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xquery.syntax.Linker;
import understudy.xquery.update.PendingUpdates;
import understudy.xquery.update.Update;
import understudy.xquery.update.Updates;

/** A compiled query, which can be run any number of times. */
public final class Query {
  /** What a run gives. The updates have been checked, but not applied. */
  public record Result(Sequence value, List<Update> updates) {}

  private final Linker linker;
  private final Linker.Main main;

  Query(Linker linker, Linker.Main main) {
    this.linker = linker;
    this.main = main;
  }

  public boolean isUpdating() {
    return main.isUpdating();
  }

  /** Whether any of its modules has a global variable of this name. */
  public boolean hasVariable(QName name) {
    return linker.hasVariable(name);
  }

  /** {@code externals} are the values of external variables. */
  public Result run(
      Environment environment, @Nullable Item contextItem, Map<QName, Sequence> externals) {
    Context frame = linker.start(environment, contextItem, externals).frame(main.slots());
    PendingUpdates pending = PendingUpdates.of(frame);
    int mark = pending.mark();
    // Global variables are taken for constants, but another run may share the environment.
    Cache.forget(frame);
    Sequence value = main.body().evaluate(frame);
    Cache.forget(frame);
    List<Update> updates = pending.takeSince(mark);
    Updates.check(updates);
    return new Result(value, updates);
  }

  /**
   * The serialization parameters that the prolog declares, over those of its parameter document.
   */
  public OutputProperties output(Environment environment) {
    String reference = main.output().get("parameter-document");
    OutputProperties base =
        reference == null ? new OutputProperties() : parameterDocument(reference, environment);
    return base.overriddenBy(main.output());
  }

  private OutputProperties parameterDocument(String reference, Environment environment) {
    FirstNode root = new FirstNode();
    NodeTest test =
        NodeTest.named(
            NodeKind.ELEMENT, new QName("", OutputSettings.NAMESPACE, "serialization-parameters"));
    try {
      environment.document(BaseUri.resolve(reference, main.baseUri())).walkChildren(test, root);
    } catch (XdmError unreadable) {
      throw new XdmError("XQST0119", unreadable.description());
    }
    Node element = root.node();
    if (element == null) {
      throw new XdmError("XQST0119", reference + " does not hold output:serialization-parameters");
    }
    return OutputSettings.fromElement(element);
  }
}
