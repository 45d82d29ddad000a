package understudy.xdm;

/** Takes the nodes of a walk, one at a time. */
public interface NodeSink {
  /** Returns whether the walk is to go on. A walk returns false if its sink ended it. */
  boolean accept(Node node);
}
