package understudy.xdm.types;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;

/** A kind test, such as {@code element(a)} or {@code document-node(element(a))}. */
public final class NodeType extends ItemType {
  public static final NodeType ANY_NODE = new NodeType("node()", NodeTest.ANY);

  private final String written;
  private final NodeTest test;
  private final @Nullable QName name;
  private final @Nullable NodeType documentElement;
  private final @Nullable Annotation annotation;

  /**
   * The type in {@code element(a, xs:untyped)}.
   *
   * @param local its name in the namespace of XML Schema
   */
  public record Annotation(String local, boolean nillable) {
    /** Without a schema, elements are xs:untyped and attributes xs:untypedAtomic. */
    boolean admits(@Nullable NodeKind kind) {
      return contains(kind == NodeKind.ELEMENT ? "untyped" : "untypedAtomic");
    }

    boolean contains(String other) {
      if (local.equals("anyType") || local.equals(other)) {
        return true;
      }
      SimpleType inner = SimpleType.named(other);
      SimpleType outer = SimpleType.named(local);
      return inner != null
          && (outer == null ? local.equals("anySimpleType") : inner.isSubtypeOf(outer));
    }
  }

  public NodeType(String written, NodeTest test) {
    this(written, test, test.name(), null, null);
  }

  private NodeType(
      String written,
      NodeTest test,
      @Nullable QName name,
      @Nullable NodeType documentElement,
      @Nullable Annotation annotation) {
    this.written = written;
    this.test = test;
    this.name = name;
    this.documentElement = documentElement;
    this.annotation = annotation;
  }

  public static NodeType documentOf(NodeType element) {
    return new NodeType(
        "document-node(" + element + ")", NodeTest.of(NodeKind.DOCUMENT), null, element, null);
  }

  public static NodeType annotated(String written, NodeTest plain, Annotation annotation) {
    boolean possible = annotation.admits(plain.kind());
    NodeTest test =
        // Steps look an attribute up by a test's name alone, so a test that cannot match gives
        // none.
        new NodeTest(plain.kind(), possible ? plain.name() : null) {
          @Override
          public boolean matches(NodeKind kind, @Nullable QName name) {
            return possible && plain.matches(kind, name);
          }

          @Override
          public double priority() {
            return plain.name() == null ? 0 : 0.25;
          }
        };
    return new NodeType(written, test, plain.name(), null, annotation);
  }

  /** The test on kind and name. It says everything, unless there is a {@link #documentElement}. */
  public NodeTest test() {
    return test;
  }

  /** The inner test of {@code document-node(element(a))}. */
  public @Nullable NodeType documentElement() {
    return documentElement;
  }

  @Override
  public boolean matches(Item item) {
    return item instanceof Node node
        && test.matches(node)
        && (documentElement == null || holdsOnly(node, documentElement));
  }

  private static boolean holdsOnly(Node document, NodeType wanted) {
    int elements = 0;
    for (Node child = document.firstChild(); child != null; child = child.nextSibling()) {
      boolean isElement = child.kind() == NodeKind.ELEMENT;
      if (isElement ? !wanted.matches(child) : child.kind() == NodeKind.TEXT) {
        return false;
      }
      elements += isElement ? 1 : 0;
    }
    return elements == 1;
  }

  @Override
  boolean contains(ItemType other) {
    if (!(other instanceof NodeType inner)) {
      return false;
    }
    return (test.kind() == null || test.kind() == inner.test.kind())
        && (name == null || name.equals(inner.name))
        && (documentElement == null
            || (inner.documentElement != null && documentElement.contains(inner.documentElement)))
        && containsAnnotation(inner.annotation);
  }

  private boolean containsAnnotation(@Nullable Annotation other) {
    if (annotation == null) {
      return true;
    }
    Annotation inner =
        other != null ? other : new Annotation("anyType", test.kind() == NodeKind.ELEMENT);
    return annotation.contains(inner.local) && (annotation.nillable || !inner.nillable);
  }

  @Override
  public String toString() {
    return written;
  }
}
