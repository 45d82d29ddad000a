package understudy.bridge.dom;

import org.teavm.jso.JSObject;

/** Hears what an evaluation reads, so that a binding knows which changes concern it. */
public interface Reads {
  /** Of a DOM node, its list of children. Of an object or an array, all of its members. */
  String MEMBERS = "*";

  /** The text of a DOM node and of its descendants. */
  String TEXT = "#text";

  /** Before a local name, or before {@link #MEMBERS} for all attributes. */
  String ATTRIBUTE = "@";

  /** Before a local name: which descendants have it. */
  String DESCENDANTS = "//";

  /** Before an ID: which element of a document has it. */
  String ID = "id ";

  /** Of the top node of a DOM tree: that the tree is about to be read. */
  String TREE = "#tree";

  Reads IGNORED = (owner, aspect) -> {};

  /** The aspect is one of the constants, or the name of an object's property. */
  void note(JSObject owner, String aspect);
}
