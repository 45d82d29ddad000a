package understudy.xdm.tree;

import java.util.Arrays;
import java.util.Objects;
import understudy.host.StringMap;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;

/** The elements of a tree by local name, for a large tree whose descendants are often searched. */
final class NameIndex {
  private static final class Rows {
    int[] rows = new int[4];
    int count;
  }

  private final StringMap<Rows> byName = StringMap.create();

  NameIndex(Tree tree) {
    for (int row = 0; row < tree.size(); row++) {
      if (tree.kind(row) == NodeKind.ELEMENT) {
        add(Objects.requireNonNull(tree.name(row)).local(), row);
      }
    }
  }

  private void add(String name, int row) {
    Rows known = byName.get(name);
    if (known == null) {
      known = new Rows();
      byName.put(name, known);
    } else if (known.count == known.rows.length) {
      known.rows = Arrays.copyOf(known.rows, known.count * 2);
    }
    known.rows[known.count++] = row;
  }

  /** Offers each such element among the descendants of a node. */
  boolean walk(String name, TreeNode origin, int from, int to, NodeTest test, NodeSink sink) {
    Rows known = byName.get(name);
    if (known == null) {
      return true;
    }
    int low = 0;
    for (int high = known.count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (known.rows[middle] < from) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int i = low; i < known.count && known.rows[i] < to; i++) {
      if (!origin.offerRow(known.rows[i], test, sink)) {
        return false;
      }
    }
    return true;
  }
}
