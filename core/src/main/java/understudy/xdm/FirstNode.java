package understudy.xdm;

import org.jspecify.annotations.Nullable;

/** Keeps the first node of a walk, and ends the walk. */
public final class FirstNode implements NodeSink {
  private @Nullable Node node;

  @Override
  public boolean accept(Node first) {
    node = first;
    return false;
  }

  public @Nullable Node node() {
    return node;
  }
}
