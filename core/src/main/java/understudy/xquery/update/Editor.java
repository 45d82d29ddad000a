package understudy.xquery.update;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.QName;

/**
 * The few changes that updates make to some kind of tree. They have been checked, and cannot fail.
 */
public interface Editor {
  /** Whether this editor can change the node. */
  boolean canEdit(Node node);

  /** Inserts a copy of a node, which is no attribute, before a child, or else at the end. */
  void insert(Node parent, @Nullable Node before, Node content);

  /** Adds an attribute whose name the element does not have. */
  void addAttribute(Node element, QName name, String value);

  /** Takes a child or an attribute from its parent. */
  void remove(Node node);

  /** Sets the value of a node that has no children. */
  void setValue(Node node, String value);

  /** Renames an element, a processing instruction, or an attribute without a parent. */
  void rename(Node node, QName name);

  /** Joins the neighbouring text children of a node, and drops those that are empty. */
  void mergeText(Node parent);
}
