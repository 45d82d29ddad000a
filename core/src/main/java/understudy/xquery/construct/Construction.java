package understudy.xquery.construct;

import understudy.tree.ContentRules;
import understudy.types.ArrayItem;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeCopier;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;

/**
 * What a module's prolog says about the nodes that it makes.
 *
 * @param preserves whether a copy keeps the namespaces that its names do not use
 * @param inherits whether a copy gets the namespaces of its new parent
 */
public record Construction(String baseUri, boolean preserves, boolean inherits)
    implements ContentRules {
  public TreeInfo treeInfo() {
    return TreeInfo.temporary(baseUri);
  }

  /** Adds items to the content of a node (XQuery 3.1 §3.9.1.3). */
  public void append(Sequence items, Receiver out) {
    for (int i = 0, size = items.size(); i < size; i++) {
      Item item = items.get(i);
      if (item instanceof Node node) {
        NodeCopier.copy(node, out, preserves);
      } else if (item instanceof Atomic value) {
        out.atomic(value);
      } else if (item instanceof ArrayItem array) {
        append(array.lookupAll(), out);
      } else {
        throw new XdmError("XQTY0105", item.describe() + " cannot be the content of a node");
      }
    }
  }

  @Override
  public void misplaced(String what, boolean insideElement) {
    throw insideElement
        ? new XdmError("XQTY0024", "the " + what + " comes after the element's first child")
        : new XdmError("XPTY0004", "the " + what + " cannot belong to a document");
  }

  @Override
  public void repeatedAttribute(QName name) {
    throw new XdmError("XQDY0025", "the element has the attribute " + name + " twice");
  }

  @Override
  public void namespaceConflict(String prefix, boolean elementIsInNoNamespace) {
    throw new XdmError(
        "XQDY0102", "the prefix " + XdmError.quote(prefix) + " would stand for two namespaces");
  }
}
