package understudy.xdm.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.xdm.Atomic;
import understudy.xdm.AttributeType;
import understudy.xdm.Item;
import understudy.xdm.Limits;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;

/**
 * Builds a tree from events, merging adjacent text and declaring the namespaces that names need.
 */
public final class TreeBuilder implements Collector {
  private static final int NODE_WEIGHT = 32;

  private final TreeInfo info;
  private final ContentRules rules;
  private final int maxSize;
  private final boolean isDocument;

  // Both are made on demand: most temporary trees hold only text, and most HTML has no namespace.
  private @Nullable Tree tree;
  private @Nullable NamespaceFixer namespaces;

  private int open = -1;
  private boolean inStartTag;
  private boolean afterAtomic;

  /** What is left of the size that the tree may have. It is checked in place, to spare a call. */
  private int room;

  private String pendingText = "";
  private @Nullable TextBuffer pendingPieces;
  private boolean pendingIsRaw;

  private TreeBuilder(TreeInfo info, ContentRules rules, int maxSize, boolean isDocument) {
    this.info = info;
    this.rules = rules;
    this.maxSize = maxSize;
    this.room = maxSize;
    this.isDocument = isDocument;
  }

  /** For a document that exists already, as a file or as another tree. */
  public static TreeBuilder ofSource(TreeInfo info) {
    return new TreeBuilder(info, ContentRules.XSLT, Integer.MAX_VALUE, true);
  }

  /** The events are the content of a new document node. */
  public static TreeBuilder ofDocument(TreeInfo info, ContentRules rules, Limits limits) {
    return new TreeBuilder(info, rules, limits.maxOutputSize(), true);
  }

  /** The events are one element, which has no parent. */
  public static TreeBuilder ofElement(TreeInfo info, ContentRules rules, Limits limits) {
    return new TreeBuilder(info, rules, limits.maxOutputSize(), false);
  }

  /** The root of the finished tree. */
  @Override
  public Node finish() {
    if (tree == null && !pendingIsRaw) {
      return new LooseNode(
          NodeKind.DOCUMENT,
          null,
          pendingPieces == null ? pendingText : pendingPieces.text(),
          info);
    }
    return finishRows().node(0);
  }

  Tree finishRows() {
    Tree rows = flushText();
    rows.close(0);
    return rows;
  }

  @Override
  public void startDocument(TreeInfo ignored) {
    afterAtomic = false;
  }

  @Override
  public void endDocument() {
    afterAtomic = false;
  }

  @Override
  public void startElement(QName name, Namespaces wanted) {
    Tree rows = flushText();
    room -= NODE_WEIGHT;
    if (room < 0) {
      throw tooLarge();
    }
    boolean isPlain = namespaces == null && wanted == Namespaces.NONE && name.uri().isEmpty();
    open =
        rows.add(NodeKind.ELEMENT, 0, open, name, isPlain ? wanted : fixer().enter(name, wanted));
    inStartTag = true;
  }

  /**
   * Starts an element whose bindings are known to be complete, and to extend its parent's. A tree
   * is built either this way throughout, with checked attributes, or not at all.
   */
  public void checkedElement(QName name, Namespaces scope) {
    Tree rows = flushText();
    open = rows.add(NodeKind.ELEMENT, 0, open, name, scope);
  }

  /** Notes where the open element's start tag is. */
  public void locate(int line, int column) {
    Objects.requireNonNull(tree).positions().set(open, line, column);
  }

  /** Notes that the newest node stands at the top of an external entity. */
  public void locateEntity(String uri) {
    rows().positions().setEntityUri(rows().size() - 1, uri);
  }

  @Override
  public void endElement() {
    Tree rows = flushText();
    rows.close(open);
    open = rows.parent(open);
    if (namespaces != null) {
      namespaces.leave();
    }
  }

  @Override
  public void namespace(String prefix, String uri) {
    if (!inStartTag) {
      refuse("namespace", prefix);
    } else {
      QName element = rows().requireName(open);
      rows().setName(open, fixer().declare(prefix, uri, element, rules));
      rows().setValue(open, fixer().scope());
      afterAtomic = false;
    }
  }

  @Override
  public void withholdNamespaces() {
    fixer().withhold();
  }

  @Override
  public void attribute(QName name, String value, AttributeType type) {
    if (!inStartTag) {
      refuse("attribute", name.lexical());
      return;
    }
    afterAtomic = false;
    Tree rows = Objects.requireNonNull(tree);
    QName bound = name;
    if (!name.uri().isEmpty()) {
      bound = fixer().bindAttribute(name);
      rows.setValue(open, fixer().scope());
    }
    for (int row = open + 1; row < rows.size(); row++) {
      if (name.sameAs(rows.requireName(row))) {
        rules.repeatedAttribute(name);
        rows.setName(row, bound);
        rows.setValue(row, value);
        return;
      }
    }
    checkedAttribute(bound, value, type);
  }

  /** Adds an attribute that is known to be new, and whose prefix is known to be bound. */
  public void checkedAttribute(QName name, String value, AttributeType type) {
    room -= NODE_WEIGHT + value.length();
    if (room < 0) {
      throw tooLarge();
    }
    AttributeType actual = name.is(Uris.XML, "id") ? AttributeType.ID : type;
    Objects.requireNonNull(tree).add(NodeKind.ATTRIBUTE, actual.ordinal(), open, name, value);
  }

  private void refuse(String kind, String name) {
    afterAtomic = false;
    rules.misplaced(kind + " " + XdmError.quote(name), open >= (isDocument ? 1 : 0));
  }

  /** The error for an item that cannot be added here. */
  public XdmError notContent(Item item) {
    return rules.notContent(item.describe(), open >= (isDocument ? 1 : 0));
  }

  @Override
  public void text(String text) {
    addText(text, false);
  }

  @Override
  public void rawText(String text) {
    addText(text, true);
  }

  @Override
  public void atomic(Atomic value) {
    if (afterAtomic) {
      text(" ");
    }
    text(value.stringValue());
    afterAtomic = true;
  }

  @Override
  public void comment(String text) {
    addLeaf(NodeKind.COMMENT, null, text);
  }

  @Override
  public void processingInstruction(String target, String data) {
    addLeaf(NodeKind.PROCESSING_INSTRUCTION, QName.of(target), data);
  }

  private void addLeaf(NodeKind kind, @Nullable QName name, String value) {
    Tree rows = flushText();
    room -= NODE_WEIGHT + value.length();
    if (room < 0) {
      throw tooLarge();
    }
    rows.add(kind, 0, open, name, value);
  }

  private void addText(String text, boolean raw) {
    afterAtomic = false;
    if (text.isEmpty()) {
      return;
    }
    room -= text.length();
    if (room < 0) {
      throw tooLarge();
    }
    inStartTag = false;
    if (raw != pendingIsRaw && !pendingText.isEmpty()) {
      flushText();
    }
    pendingIsRaw = raw;
    if (pendingText.isEmpty()) {
      pendingText = text;
      return;
    }
    if (pendingPieces == null) {
      pendingPieces = TextBuffer.create().append(pendingText);
    }
    pendingPieces.append(text);
  }

  private Tree flushText() {
    Tree rows = tree != null ? tree : rows();
    if (!pendingText.isEmpty()) {
      String text = pendingPieces == null ? pendingText : pendingPieces.text();
      rows.add(NodeKind.TEXT, pendingIsRaw ? 1 : 0, open, null, text);
      pendingText = "";
      pendingPieces = null;
    }
    inStartTag = false;
    afterAtomic = false;
    return rows;
  }

  private XdmError tooLarge() {
    return Limits.exceeded("the result is too large", "maxOutputSize", maxSize);
  }

  private Tree rows() {
    if (tree == null) {
      tree = new Tree(info);
      if (isDocument) {
        open = tree.add(NodeKind.DOCUMENT, 0, -1, null, Namespaces.NONE);
      }
    }
    return tree;
  }

  private NamespaceFixer fixer() {
    if (namespaces == null) {
      namespaces = new NamespaceFixer();
    }
    return namespaces;
  }
}
