package understudy.xdm.tree;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.host.TextBuffer;
import understudy.xdm.AttributeType;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Skimmer;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;

/**
 * The engine's own tree: one row for each node, in document order, an element's attributes straight
 * after it. Order is a comparison of rows, and a subtree is a range of them.
 */
public final class Tree {
  private static final NodeKind[] KINDS = NodeKind.values();
  private static final int ATTRIBUTE = NodeKind.ATTRIBUTE.ordinal();
  private static final int KIND_BITS = 3;
  private static final int KIND_MASK = (1 << KIND_BITS) - 1;

  // The int columns share one array: typed arrays are slow to allocate, and most trees are tiny.
  private static final int TAG = 0;
  private static final int PARENT = 1;
  private static final int END = 2;
  private static final int COLUMNS = 3;
  private static final int FIRST_CAPACITY = 16;

  final int number = Node.nextTreeNumber();
  final TreeInfo info;

  private int size;
  private int[] links = new int[FIRST_CAPACITY * COLUMNS];
  private @Nullable QName[] names = new QName[FIRST_CAPACITY];

  /** The {@link Namespaces} of an element or document; the string of any other node. */
  private Object[] values = new Object[FIRST_CAPACITY];

  private @Nullable SourcePositions positions;
  private @Nullable StringMap<Node> elementsById;
  private @Nullable NameIndex elementsByName;
  private double rowsSearched;

  Tree(TreeInfo info) {
    this.info = info;
  }

  /** The rows of a document, of which the first is its own. They are a copy if it has none. */
  public static Tree of(Node document) {
    if (document instanceof TreeNode own) {
      return own.tree;
    }
    TreeBuilder copy = TreeBuilder.ofSource(document.info());
    document.writeTo(copy);
    return copy.finishRows();
  }

  public Node node(int row) {
    return new TreeNode(this, row);
  }

  int add(NodeKind kind, int variant, int parent, @Nullable QName name, Object value) {
    if (size == values.length) {
      int capacity = size < 1 << 12 ? size * 4 : size < 1 << 20 ? size * 2 : size + size / 4;
      links = Arrays.copyOf(links, capacity * COLUMNS);
      names = Arrays.copyOf(names, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    int row = size++;
    links[row * COLUMNS + TAG] = kind.ordinal() | variant << KIND_BITS;
    links[row * COLUMNS + PARENT] = parent;
    links[row * COLUMNS + END] = size;
    names[row] = name;
    values[row] = value;
    return row;
  }

  void close(int row) {
    links[row * COLUMNS + END] = size;
  }

  void setName(int row, QName name) {
    names[row] = name;
  }

  void setValue(int row, Object value) {
    values[row] = value;
  }

  public int size() {
    return size;
  }

  public NodeKind kind(int row) {
    return KINDS[links[row * COLUMNS + TAG] & KIND_MASK];
  }

  /** The ordinal of an attribute's type, or 1 for text that is not to be escaped. */
  public int variant(int row) {
    return links[row * COLUMNS + TAG] >> KIND_BITS;
  }

  /** -1 for the root. */
  int parent(int row) {
    return links[row * COLUMNS + PARENT];
  }

  /** The first row after the subtree. */
  public int end(int row) {
    return links[row * COLUMNS + END];
  }

  @Nullable QName name(int row) {
    return names[row];
  }

  public QName requireName(int row) {
    return Objects.requireNonNull(names[row]);
  }

  public String text(int row) {
    return (String) values[row];
  }

  public Namespaces namespaces(int row) {
    return (Namespaces) values[row];
  }

  public boolean isAttribute(int row) {
    return (links[row * COLUMNS + TAG] & KIND_MASK) == ATTRIBUTE;
  }

  boolean isContainer(int row) {
    return kind(row).ordinal() <= NodeKind.ELEMENT.ordinal();
  }

  /** The row after a node's attributes. */
  public int contentStart(int row) {
    int start = row + 1;
    int end = links[row * COLUMNS + END];
    while (start < end && isAttribute(start)) {
      start++;
    }
    return start;
  }

  /** The row of the next sibling of a node that is no attribute, or -1. */
  int next(int row) {
    int end = links[row * COLUMNS + END];
    return end < size && links[end * COLUMNS + PARENT] == links[row * COLUMNS + PARENT] ? end : -1;
  }

  /** The child of {@code parent} whose subtree ends before {@code limit}, or -1. */
  int childBefore(int parent, int limit) {
    int row = limit - 1;
    while (row > parent && parent(row) != parent) {
      row = parent(row);
    }
    return row <= parent || isAttribute(row) ? -1 : row;
  }

  String stringValue(int row) {
    if (!isContainer(row)) {
      return text(row);
    }
    int end = end(row);
    if (end == row + 2 && kind(row + 1) == NodeKind.TEXT) {
      return text(row + 1);
    }
    TextBuffer value = TextBuffer.create();
    for (int i = row + 1; i < end; i++) {
      if (kind(i) == NodeKind.TEXT) {
        value.append(text(i));
      }
    }
    return value.text();
  }

  /** It recurses, so a skimmer must end the look at some depth. */
  boolean skim(int parent, int depth, Skimmer skimmer) {
    for (int row = parent + 1, end = end(parent); row < end; row = end(row)) {
      NodeKind kind = kind(row);
      if (kind == NodeKind.ATTRIBUTE && depth > 1) {
        if (!skimmer.attribute(requireName(row).lexical(), text(row))) {
          return false;
        }
      } else if (kind == NodeKind.ELEMENT) {
        QName name = requireName(row);
        if (!skimmer.element(depth, name.uri(), name.local(), contentStart(row) < end(row))
            || (values[row] != values[parent] && !skimDeclarations(row, skimmer))
            || !skim(row, depth + 1, skimmer)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean skimDeclarations(int row, Skimmer skimmer) {
    for (Namespaces link : namespaces(row).declaredSince(namespaces(parent(row)))) {
      String name = link.prefix().isEmpty() ? "xmlns" : "xmlns:" + link.prefix();
      if (!skimmer.attribute(name, link.uri())) {
        return false;
      }
    }
    return true;
  }

  SourcePositions positions() {
    if (positions == null) {
      positions = new SourcePositions();
    }
    return positions;
  }

  /**
   * Counts a search of a subtree by name. There is an index once scans have cost as much as one.
   */
  @Nullable NameIndex indexFor(int row) {
    int rows = end(row) - row;
    if (rows < 64) {
      return null;
    }
    rowsSearched += rows;
    if (elementsByName == null && rowsSearched > 4.0 * size) {
      elementsByName = new NameIndex(this);
    }
    return elementsByName;
  }

  @Nullable Node elementWithId(String id) {
    if (elementsById == null) {
      elementsById = StringMap.create();
      for (int row = size - 1; row > 0; row--) {
        if (isAttribute(row) && variant(row) == AttributeType.ID.ordinal()) {
          elementsById.put(Whitespace.trim(text(row)), new TreeNode(this, parent(row)));
        }
      }
    }
    return elementsById.get(id);
  }
}
