package understudy.xslt.v3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeTest;
import understudy.xdm.Sequence;
import understudy.xslt.run.Transformation;

/**
 * Finds the nodes that a run starts from in their documents as white space is stripped from those.
 */
final class InitialNodes {
  private final Transformation run;

  /** Null stands for text that is stripped. */
  private final Map<Node, @Nullable Node> counterparts = new HashMap<>();

  InitialNodes(Transformation run) {
    this.run = run;
  }

  Sequence of(Sequence items) {
    ItemBuffer found = new ItemBuffer();
    for (Item item : items) {
      found.addAll(item instanceof Node node ? Sequence.ofNullable(counterpart(node)) : item);
    }
    return found;
  }

  private @Nullable Node counterpart(Node node) {
    Node root = node.root();
    if (root.equals(counterparts.computeIfAbsent(root, run::adopt))) {
      return node;
    }
    List<Node> path = new ArrayList<>();
    Axis.ANCESTOR_OR_SELF.walk(node, NodeTest.ANY, path::add);
    for (int i = path.size() - 1; i > 0; i--) {
      if (!counterparts.containsKey(path.get(i - 1))) {
        pair(path.get(i), Objects.requireNonNull(counterparts.get(path.get(i))));
      }
    }
    return counterparts.get(node);
  }

  /** The nodes of an element and of its copy go in step, but for the text that the copy lacks. */
  private void pair(Node original, Node copy) {
    for (Axis axis : List.of(Axis.NAMESPACE, Axis.ATTRIBUTE, Axis.CHILD)) {
      List<Node> originals = new ArrayList<>();
      List<Node> copies = new ArrayList<>();
      axis.walk(original, NodeTest.ANY, originals::add);
      axis.walk(copy, NodeTest.ANY, copies::add);
      int next = 0;
      for (Node node : originals) {
        boolean isKept = next < copies.size() && copies.get(next).kind() == node.kind();
        counterparts.put(node, isKept ? copies.get(next++) : null);
      }
    }
  }
}
