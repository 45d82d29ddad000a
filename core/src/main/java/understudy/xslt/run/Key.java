package understudy.xslt.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Memo;
import understudy.expr.Slots;
import understudy.host.StringMap;
import understudy.xdm.Axis;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xslt.pattern.Pattern;

/** The {@code xsl:key} declarations of one name. A document is indexed when it is first asked. */
public final class Key {
  /** Turns a value into strings that are equal just where the values count as equal. */
  public interface Coder {
    void encode(Sequence value, Context context, Consumer<String> out);
  }

  private record Declared(Pattern pattern, Expr use, Slots slots) {}

  /** An index; its table is missing while it is being built. */
  private static final class Index {
    @Nullable StringMap<ItemBuffer> table;
  }

  private final Memo<Map<Node, Index>> byRoot = Memo.table();
  private final List<Declared> declared = new ArrayList<>();
  private final Coder coder;

  public Key(Coder coder) {
    this.coder = coder;
  }

  public Coder coder() {
    return coder;
  }

  public void add(Pattern pattern, Expr use, Slots slots) {
    declared.add(new Declared(pattern, use, slots));
  }

  public Sequence find(Sequence values, Node root, Context context) {
    StringMap<ItemBuffer> table = table(root, context);
    List<ItemBuffer> hits = new ArrayList<>();
    coder.encode(
        values,
        context,
        code -> {
          ItemBuffer hit = table.get(code);
          if (hit != null) {
            hits.add(hit);
          }
        });
    if (hits.size() == 1) {
      return hits.get(0);
    }
    ItemBuffer all = new ItemBuffer();
    hits.forEach(all::addAll);
    return all.inDocumentOrder();
  }

  private StringMap<ItemBuffer> table(Node root, Context context) {
    Map<Node, Index> indexes = context.environment().memo(byRoot);
    Index index = indexes.get(root);
    if (index == null) {
      index = new Index();
      indexes.put(root, index);
      index.table = build(root, context);
    }
    if (index.table == null) {
      throw new XdmError("XTDE0640", "a key is defined in terms of itself");
    }
    return index.table;
  }

  private StringMap<ItemBuffer> build(Node root, Context context) {
    StringMap<ItemBuffer> table = StringMap.create();
    List<ItemBuffer> entries = new ArrayList<>();
    for (Declared declaration : declared) {
      Context focus = context.frame(declaration.slots.count(), Activation.TOP);
      Consumer<String> record =
          code -> {
            ItemBuffer entry = table.get(code);
            if (entry == null) {
              entry = new ItemBuffer();
              table.put(code, entry);
              entries.add(entry);
            }
            entry.add(focus.item());
          };
      walkCandidates(
          root,
          declaration.pattern.test(),
          node -> {
            if (declaration.pattern.matches(node, focus.focusCurrent(node, 1, 1))) {
              coder.encode(declaration.use.evaluate(focus), focus, record);
            }
            return true;
          });
    }
    entries.forEach(ItemBuffer::inDocumentOrder);
    return table;
  }

  private static void walkCandidates(Node root, NodeTest test, NodeSink sink) {
    NodeKind kind = test.kind();
    if (kind != null && kind != NodeKind.ATTRIBUTE && kind != NodeKind.NAMESPACE) {
      Axis.DESCENDANT_OR_SELF.walk(root, test, sink);
      return;
    }
    Axis attached = kind == NodeKind.NAMESPACE ? Axis.NAMESPACE : Axis.ATTRIBUTE;
    Axis.DESCENDANT_OR_SELF.walk(
        root, NodeTest.ANY, node -> node.offer(test, sink) && attached.walk(node, test, sink));
  }
}
