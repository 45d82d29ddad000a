package understudy.xslt.v3.context;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Environment;
import understudy.expr.Memo;
import understudy.xdm.Axis;
import understudy.xdm.BaseUri;
import understudy.xdm.FirstNode;
import understudy.xdm.Item;
import understudy.xdm.Limits;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeCopier;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.SequenceCollector;
import understudy.xslt.instruction.Copy;
import understudy.xslt.run.Work;

/** Makes copies of nodes, and can remember what they are copies of. */
public final class Copies {
  private static final Memo<Map<Node, Node>> ORIGINS = Memo.table();

  private static final QName XML_BASE = new QName("xml", Uris.XML, "base");

  private Copies() {}

  /**
   * Writes a deep copy of a node, and any other item as it is. Without a parent, a copy keeps its
   * base URI, unless it has an {@code xml:base} to be resolved in its new place (§11.9.1).
   */
  public static void write(Item item, Receiver out, boolean withNamespaces) {
    if (!(item instanceof Node node)) {
      out.append(item);
    } else if (out instanceof SequenceCollector collector
        && collector.isAtTop()
        && node.attributeValue(XML_BASE) == null) {
      out.append(of(node, withNamespaces, Limits.DEFAULT));
    } else if (withNamespaces
        && node.kind() == NodeKind.ELEMENT
        && namespaces(node) != node.namespaces()) {
      out.startElement(node.requireName(), namespaces(node));
      NodeSink copier =
          part -> {
            part.writeTo(out);
            return true;
          };
      node.walkAttributes(NodeTest.ANY, copier);
      node.walkChildren(NodeTest.ANY, copier);
      out.endElement();
    } else {
      NodeCopier.copy(node, out, withNamespaces);
    }
  }

  /** Runs {@code xsl:copy}. Without a parent, an element's copy keeps its base URI as well. */
  public static @Nullable Work shallow(Copy copy, Context context, Receiver out) {
    if (out instanceof SequenceCollector collector
        && collector.isAtTop()
        && context.itemOrNull() instanceof Node node
        && node.kind() == NodeKind.ELEMENT
        && node.attributeValue(XML_BASE) == null) {
      collector.startTree(TreeInfo.temporary(BaseUri.of(node)));
    }
    return copy.run(context, out);
  }

  /** The bindings of an element's copy, which inherits a default namespace if its name lets it. */
  public static Namespaces namespaces(Node element) {
    Namespaces own = element.namespaces();
    return element.requireName().prefix().isEmpty() ? own : own.withoutUndeclaredDefault();
  }

  /** A copy without a parent. It keeps the node's base URI. */
  public static Node of(Node node, boolean withNamespaces, Limits limits) {
    Node parent = node.parent();
    TreeInfo info = node.info().ofCopy(BaseUri.of(parent == null ? node : parent));
    SequenceCollector copy = new SequenceCollector(info, ContentRules.XSLT, limits);
    NodeCopier.copy(node, copy, withNamespaces);
    return (Node) copy.finish().get(0);
  }

  /** A copy within copies of the node's ancestors, which keep their attributes (§18.4). */
  public static Node snapshot(Node node, Environment environment) {
    List<Node> ancestors = new ArrayList<>();
    Axis.ANCESTOR.walk(node, NodeTest.ANY, ancestors::add);
    Collections.reverse(ancestors);
    TreeInfo info = node.info().ofCopy(node.info().baseUri());
    SequenceCollector out = new SequenceCollector(info, ContentRules.XSLT, environment.limits());
    for (Node ancestor : ancestors) {
      if (ancestor.kind() == NodeKind.DOCUMENT) {
        out.startDocument(info);
      } else {
        out.startElement(ancestor.requireName(), ancestor.namespaces());
        ancestor.walkAttributes(
            NodeTest.ANY,
            attribute -> {
              attribute.writeTo(out);
              return true;
            });
      }
    }
    node.writeTo(out);
    for (int i = ancestors.size() - 1; i >= 0; i--) {
      if (ancestors.get(i).kind() == NodeKind.DOCUMENT) {
        out.endDocument();
      } else {
        out.endElement();
      }
    }
    Node copy = (Node) out.finish().get(0);
    for (int i = 0; i < ancestors.size(); i++) {
      remember(copy, ancestors.get(i), environment);
      copy = counterpart(i + 1 < ancestors.size() ? ancestors.get(i + 1) : node, copy);
    }
    remember(copy, node, environment);
    return copy;
  }

  private static Node counterpart(Node original, Node copiedParent) {
    Axis axis =
        original.kind() == NodeKind.ATTRIBUTE
            ? Axis.ATTRIBUTE
            : original.kind() == NodeKind.NAMESPACE ? Axis.NAMESPACE : Axis.CHILD;
    FirstNode found = new FirstNode();
    axis.walk(
        copiedParent,
        NodeTest.ANY,
        node -> !Objects.equals(node.name(), original.name()) || found.accept(node));
    return Objects.requireNonNull(found.node());
  }

  /** Lets the copy and its descendants have the accumulator values of the original and its. */
  public static void remember(Node copy, Node original, Environment environment) {
    origins(environment).put(copy, original);
  }

  private static Map<Node, Node> origins(Environment environment) {
    return environment.memo(ORIGINS);
  }

  /** The node that a remembered copy stands for; any other node stands for itself. */
  public static Node originOf(Node node, Environment environment) {
    Map<Node, Node> origins = origins(environment);
    List<Node> path = new ArrayList<>();
    for (Node step = node; step != null && !origins.isEmpty(); step = step.parent()) {
      Node original = origins.get(step);
      if (original != null) {
        for (int i = path.size() - 1; i >= 0; i--) {
          original = childInPlaceOf(path.get(i), original);
        }
        return originOf(original, environment);
      }
      path.add(step);
    }
    return node;
  }

  private static Node childInPlaceOf(Node copy, Node originalParent) {
    Node child = originalParent.firstChild();
    for (Node before = copy.previousSibling();
        before != null && child != null;
        before = before.previousSibling()) {
      child = child.nextSibling();
    }
    return Objects.requireNonNull(child);
  }
}
