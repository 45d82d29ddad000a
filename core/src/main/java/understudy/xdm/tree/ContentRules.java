package understudy.xdm.tree;

import understudy.xdm.QName;
import understudy.xdm.XdmError;

/** What a language makes of content that does not fit the node under construction. */
public interface ContentRules {
  /** The rules of XSLT 3.0 §5.7.1. */
  ContentRules XSLT = new ContentRules() {};

  /** An attribute or a namespace came too late, or outside any element. Returning drops it. */
  default void misplaced(String what, boolean insideElement) {
    throw insideElement
        ? new XdmError("XTDE0410", "the " + what + " comes after the element's first child")
        : new XdmError("XTDE0420", "the " + what + " has no element to belong to");
  }

  /** The error for a map or another function among the content. */
  default XdmError notContent(String what, boolean insideElement) {
    return new XdmError("XTDE0450", what + " cannot be the content of a node");
  }

  /** Returning lets the later attribute win. */
  default void repeatedAttribute(QName name) {}

  /** One prefix was given two URIs on one element. Returning keeps the first. */
  default void namespaceConflict(String prefix, boolean elementIsInNoNamespace) {
    throw elementIsInNoNamespace
        ? new XdmError("XTDE0440", "an element in no namespace cannot have a default namespace")
        : new XdmError("XTDE0430", "the prefix " + XdmError.quote(prefix) + " is given two URIs");
  }

  /**
   * Whether a namespace node that wants its element's prefix is a conflict, and renames nothing.
   */
  default boolean keepsElementPrefix() {
    return false;
  }
}
