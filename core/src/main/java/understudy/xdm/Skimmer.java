package understudy.xdm;

/**
 * Looks over the start tags below a node, for which no views are made. A method returns false to
 * end the look.
 */
public interface Skimmer {
  /** {@code depth} is 1 for a child of the node. */
  boolean element(int depth, String uri, String local, boolean hasChildren);

  /** An attribute or a namespace declaration of the last element, by its name as written. */
  boolean attribute(String name, String value);
}
