package understudy.xdm.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Atomic;
import understudy.xdm.AttributeType;
import understudy.xdm.Item;
import understudy.xdm.Limits;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.SequenceBuilder;
import understudy.xdm.TreeInfo;

/** Collects items as they are. Nodes that are constructed here have no parent. */
public final class SequenceCollector implements Collector {
  private final TreeInfo info;
  private final ContentRules rules;
  private final Limits limits;

  private final SequenceBuilder collected = new SequenceBuilder();
  private @Nullable TreeBuilder builder;
  private int depth;

  public SequenceCollector(TreeInfo info, ContentRules rules, Limits limits) {
    this.info = info;
    this.rules = rules;
    this.limits = limits;
  }

  @Override
  public Sequence finish() {
    return collected.build();
  }

  @Override
  public void append(Item item) {
    appendAll(item);
  }

  @Override
  public void appendAll(Sequence items) {
    if (builder != null) {
      builder.appendAll(items);
    } else {
      collected.add(items);
    }
  }

  @Override
  public void atomic(Atomic value) {
    append(value);
  }

  @Override
  public void startDocument(TreeInfo documentInfo) {
    if (builder == null) {
      TreeInfo copy = documentInfo.ofCopy(documentInfo.baseUri());
      builder = TreeBuilder.ofDocument(copy, rules, limits);
    }
    builder.startDocument(documentInfo);
    depth++;
  }

  @Override
  public void endDocument() {
    Objects.requireNonNull(builder).endDocument();
    ascend();
  }

  @Override
  public void startElement(QName name, Namespaces namespaces) {
    (builder == null ? startTree(info) : builder).startElement(name, namespaces);
    depth++;
  }

  /** Begins the tree of the element that comes next. No node may be under construction. */
  public TreeBuilder startTree(TreeInfo treeInfo) {
    builder = TreeBuilder.ofElement(treeInfo, rules, limits);
    return builder;
  }

  @Override
  public void endElement() {
    Objects.requireNonNull(builder).endElement();
    ascend();
  }

  /** Whether no node is under construction. */
  public boolean isAtTop() {
    return builder == null;
  }

  private void ascend() {
    if (--depth == 0) {
      Node root = Objects.requireNonNull(builder).finish();
      builder = null;
      append(root);
    }
  }

  @Override
  public void withholdNamespaces() {
    Objects.requireNonNull(builder).withholdNamespaces();
  }

  @Override
  public void namespace(String prefix, String uri) {
    if (builder == null) {
      addLoose(NodeKind.NAMESPACE, prefix.isEmpty() ? null : QName.of(prefix), uri);
    } else {
      builder.namespace(prefix, uri);
    }
  }

  @Override
  public void attribute(QName name, String value, AttributeType type) {
    if (builder == null) {
      boolean needsPrefix = name.prefix().isEmpty() && !name.uri().isEmpty();
      addLoose(NodeKind.ATTRIBUTE, needsPrefix ? name.withPrefix("ns") : name, value);
    } else {
      builder.attribute(name, value, type);
    }
  }

  @Override
  public void text(String text) {
    if (builder == null) {
      addLoose(NodeKind.TEXT, null, text);
    } else {
      builder.text(text);
    }
  }

  @Override
  public void rawText(String text) {
    if (builder == null) {
      append(LooseNode.rawText(text));
    } else {
      builder.rawText(text);
    }
  }

  @Override
  public void comment(String text) {
    if (builder == null) {
      addLoose(NodeKind.COMMENT, null, text);
    } else {
      builder.comment(text);
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (builder == null) {
      addLoose(NodeKind.PROCESSING_INSTRUCTION, QName.of(target), data);
    } else {
      builder.processingInstruction(target, data);
    }
  }

  private void addLoose(NodeKind kind, @Nullable QName name, String value) {
    append(new LooseNode(kind, name, value, TreeInfo.UNKNOWN));
  }
}
