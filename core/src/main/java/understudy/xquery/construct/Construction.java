package understudy.xquery.construct;

import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeCopier;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.Traversal;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.types.ArrayItem;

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
        copy(node, out);
      } else if (item instanceof Atomic value) {
        out.atomic(value);
      } else if (item instanceof ArrayItem array) {
        append(array.lookupAll(), out);
      } else {
        throw new XdmError("XQTY0105", item.describe() + " cannot be the content of a node");
      }
    }
  }

  private void copy(Node top, Receiver out) {
    if (inherits) {
      NodeCopier.copy(top, out, preserves);
      return;
    }
    NodeSink enter =
        node -> {
          if (node.kind() == NodeKind.ELEMENT) {
            out.startElement(node.requireName(), preserves ? node.namespaces() : Namespaces.NONE);
            out.withholdNamespaces();
            node.walkAttributes(
                NodeTest.ANY,
                attribute -> {
                  attribute.writeTo(out);
                  return true;
                });
          } else if (node.kind() == NodeKind.DOCUMENT) {
            out.text("");
          } else {
            node.writeTo(out);
          }
          return true;
        };
    Traversal.of(top, enter, out::endElement);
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
