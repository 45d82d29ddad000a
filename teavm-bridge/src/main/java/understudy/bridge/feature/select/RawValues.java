package understudy.bridge.feature.select;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.Reads;
import understudy.bridge.values.ToJs;
import understudy.xdm.Atomic;
import understudy.xdm.Node;
import understudy.xdm.atomic.QNameValue;

/**
 * The items of a transformation, as SaxonJS gives them: a date is its text, and a name an EQName.
 */
public final class RawValues extends ToJs {
  private final Nodes nodes;

  /** New nodes are made in the DOM of {@code near}, if that is a node. */
  public RawValues(@Nullable JSObject near) {
    nodes = new Nodes(near, Reads.IGNORED);
  }

  @Override
  protected JSObject node(Node node) {
    return nodes.toDom(node);
  }

  @Override
  protected JSObject atomic(Atomic value) {
    return value instanceof QNameValue name ? expanded(name) : exactly(value);
  }
}
