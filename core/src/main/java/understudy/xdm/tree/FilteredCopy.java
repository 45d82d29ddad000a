package understudy.xdm.tree;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Traversal;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;

/** Copies a document without some of its white-space text, or without some childless elements. */
public final class FilteredCopy implements NodeSink {
  private static final QName XML_SPACE = new QName("xml", Uris.XML, "space");

  /** What an open element does with white space. */
  private record Level(boolean preserved, boolean strips, @Nullable Level outer) {}

  private final Predicate<QName> strips;
  private final Predicate<Node> omits;
  private final TreeBuilder out;
  private boolean isOmitting;
  private Level level = new Level(false, false, null);

  private FilteredCopy(Predicate<QName> strips, Predicate<Node> omits, TreeBuilder out) {
    this.omits = omits;
    this.strips = strips;
    this.out = out;
  }

  /** {@code strips} names the elements whose white-space children go. */
  public static Node withoutSpace(Node document, Predicate<QName> strips) {
    Node view = document.strippedView(strips);
    return view != null ? view : of(document, strips, element -> false);
  }

  public static Node withoutElements(Node document, Predicate<Node> omits) {
    return of(
        document, name -> false, element -> element.firstChild() == null && omits.test(element));
  }

  private static Node of(Node document, Predicate<QName> strips, Predicate<Node> omits) {
    FilteredCopy copy = new FilteredCopy(strips, omits, TreeBuilder.ofSource(document.info()));
    Traversal.of(document, copy, copy::leave);
    return copy.out.finish();
  }

  @Override
  public boolean accept(Node node) {
    switch (node.kind()) {
      case DOCUMENT -> {}
      case ELEMENT -> enter(node);
      case ATTRIBUTE -> {
        out.checkedAttribute(node.requireName(), node.stringValue(), node.attributeType());
        if (node.requireName().sameAs(XML_SPACE)) {
          boolean preserved = node.stringValue().equals("preserve");
          level = new Level(preserved, level.strips, level.outer);
        }
      }
      case TEXT -> {
        String text = node.stringValue();
        if (level.preserved || !level.strips || !Whitespace.isBlank(text)) {
          out.text(text);
        }
      }
      default -> {
        node.writeTo(out);
        locate(node);
      }
    }
    return true;
  }

  private void enter(Node element) {
    isOmitting = omits.test(element);
    if (isOmitting) {
      return;
    }
    out.checkedElement(element.requireName(), element.namespaces());
    locate(element);
    level = new Level(level.preserved, strips.test(element.requireName()), level);
    element.walkAttributes(NodeTest.ANY, this);
  }

  private void locate(Node copied) {
    String entityUri = copied.entityUri();
    if (entityUri != null) {
      out.locateEntity(entityUri);
    }
  }

  private void leave() {
    if (isOmitting) {
      isOmitting = false;
      return;
    }
    out.endElement();
    level = Objects.requireNonNull(level.outer);
  }
}
