package understudy.xdm;

import org.jspecify.annotations.Nullable;

/** A test on a node's kind and name. Trees apply it before they make a view of the node. */
public class NodeTest {
  public static final NodeTest ANY = new NodeTest(null, null);

  private final @Nullable NodeKind kind;
  private final @Nullable QName name;

  /** A subclass may narrow the test further, in {@link #matches(NodeKind, QName)}. */
  protected NodeTest(@Nullable NodeKind kind, @Nullable QName name) {
    this.kind = kind;
    this.name = name;
  }

  public static NodeTest of(NodeKind kind) {
    return new NodeTest(kind, null);
  }

  public static NodeTest named(NodeKind kind, QName name) {
    return new NodeTest(kind, name);
  }

  /** The test {@code prefix:*}. */
  public static NodeTest inNamespace(NodeKind kind, String uri) {
    return new NodeTest(kind, null) {
      @Override
      public boolean matches(NodeKind nodeKind, @Nullable QName nodeName) {
        return nodeKind == kind && nodeName != null && nodeName.uri().equals(uri);
      }

      @Override
      public double priority() {
        return -0.25;
      }
    };
  }

  /** What passes this test or the other, if there is one. */
  public final NodeTest or(@Nullable NodeTest other) {
    if (other == null) {
      return this;
    }
    NodeTest first = this;
    return new NodeTest(kind == other.kind ? kind : null, null) {
      @Override
      public boolean matches(NodeKind nodeKind, @Nullable QName nodeName) {
        return first.matches(nodeKind, nodeName) || other.matches(nodeKind, nodeName);
      }
    };
  }

  /** The kind that every match has, if there is one. */
  public final @Nullable NodeKind kind() {
    return kind;
  }

  /** The name that every match has, if there is one. */
  public final @Nullable QName name() {
    return name;
  }

  public boolean matches(NodeKind nodeKind, @Nullable QName nodeName) {
    return kind == null
        || (kind == nodeKind && (name == null || (nodeName != null && name.sameAs(nodeName))));
  }

  public final boolean matches(Node node) {
    return matches(node.kind(), node.name());
  }

  /** The default priority of a template rule whose pattern is this test (XSLT 3.0 §6.5). */
  public double priority() {
    return name == null ? -0.5 : 0;
  }
}
