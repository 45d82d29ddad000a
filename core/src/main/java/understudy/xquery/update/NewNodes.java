package understudy.xquery.update;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.LooseNode;
import understudy.xdm.tree.TreeBuilder;
import understudy.xdm.types.ArrayItem;
import understudy.xquery.construct.Construction;

/** What is to be inserted: copies, made as the content of an element would be. */
record NewNodes(List<Node> attributes, List<Node> children) {
  /** {@code errorCode} is for an attribute that comes after another kind of node. */
  static NewNodes of(Expr source, Construction rules, String errorCode, Context context) {
    List<Node> attributes = new ArrayList<>();
    ItemBuffer others = new ItemBuffer();
    for (Item item : ArrayItem.flatten(source.evaluate(context))) {
      if (!(item instanceof Node node && node.kind() == NodeKind.ATTRIBUTE)) {
        others.add(item);
      } else if (others.isEmpty()) {
        attributes.add(
            new LooseNode(NodeKind.ATTRIBUTE, node.name(), node.stringValue(), TreeInfo.UNKNOWN));
      } else {
        throw new XdmError(
            errorCode, "the attribute " + node.requireName() + " comes after other content");
      }
    }
    TreeBuilder out =
        TreeBuilder.ofDocument(rules.treeInfo(), rules, context.environment().limits());
    rules.append(others, out);
    List<Node> children = new ArrayList<>();
    out.finish().walkChildren(NodeTest.ANY, children::add);
    return new NewNodes(attributes, children);
  }
}
