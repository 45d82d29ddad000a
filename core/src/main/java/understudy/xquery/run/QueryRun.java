package understudy.xquery.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Environment;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/**
 * One evaluation of a query: the values of its global variables, each worked out when first needed.
 */
public final class QueryRun implements Context.Extension {
  private final Environment environment;
  private final GlobalVariable contextItem;
  private final Map<QName, Sequence> externals;
  private final Map<GlobalVariable, Sequence> values = new HashMap<>();
  private final Set<GlobalVariable> underway = new HashSet<>();
  private @Nullable XdmError ofInitializer;

  /** The externals hold any context item, under {@link GlobalVariable#CONTEXT_ITEM}. */
  public QueryRun(
      Environment environment, GlobalVariable contextItem, Map<QName, Sequence> externals) {
    this.environment = environment;
    this.contextItem = contextItem;
    this.externals = externals;
  }

  public static QueryRun of(Context context) {
    return (QueryRun) Objects.requireNonNull(context.extension());
  }

  @Override
  public QueryRun inFunctionCall() {
    return this;
  }

  /** A frame with the initial focus. The context item's own initializer has none. */
  public Context frame(int slots) {
    Context frame = Context.of(environment, slots, this);
    return underway.contains(contextItem)
        ? frame
        : frame.focusCurrent(valueOf(contextItem).first(), 1, 1);
  }

  /** A global variable's error happened outside any {@code try} that it seems to be in. */
  public boolean isCatchable(XdmError error) {
    return error != ofInitializer;
  }

  @Nullable Sequence external(QName name) {
    return externals.get(name);
  }

  Sequence valueOf(GlobalVariable variable) {
    Sequence value = values.get(variable);
    if (value == null) {
      value = compute(variable);
      values.put(variable, value);
    }
    return value;
  }

  private Sequence compute(GlobalVariable variable) {
    if (!underway.add(variable)) {
      throw circular(variable);
    }
    try {
      return variable.compute(this);
    } catch (XdmError error) {
      // An initializer misses the focus that it is helping to make.
      boolean needsFocus =
          error.hasCode("XPDY0002")
              && error != ofInitializer
              && variable.hasInitializer()
              && underway.contains(contextItem);
      ofInitializer = needsFocus ? circular(contextItem).at(error.location()) : error;
      throw ofInitializer;
    } finally {
      underway.remove(variable);
    }
  }

  private static XdmError circular(GlobalVariable variable) {
    return new XdmError("XQDY0054", variable + " depends on itself");
  }
}
