package understudy.xdm;

/** Takes the items of a walk, nodes or not. */
public interface ItemSink extends NodeSink {
  /** Returns whether the walk is to go on. */
  boolean take(Item item);

  @Override
  default boolean accept(Node node) {
    return take(node);
  }
}
