package understudy.xdm;

import org.jspecify.annotations.Nullable;

/** A node that links to nothing, unless a subclass says otherwise. */
public abstract class LeafNode extends Node {
  @Override
  public @Nullable QName name() {
    return null;
  }

  @Override
  public @Nullable Node parent() {
    return null;
  }

  @Override
  public @Nullable Node firstChild() {
    return null;
  }

  @Override
  public final @Nullable Node lastChild() {
    return firstChild();
  }

  @Override
  public final @Nullable Node nextSibling() {
    return null;
  }

  @Override
  public final @Nullable Node previousSibling() {
    return null;
  }

  @Override
  public final boolean walkAttributes(NodeTest test, NodeSink sink) {
    return true;
  }

  @Override
  public final Namespaces namespaces() {
    return Namespaces.NONE;
  }
}
