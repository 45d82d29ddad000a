package understudy.tree;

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

/** Copies a document without the white-space text that {@code xsl:strip-space} names. */
public final class SpaceStripper implements NodeSink {
  private static final QName XML_SPACE = new QName("xml", Uris.XML, "space");

  /** What an open element does with white space. */
  private record Level(boolean preserved, boolean strips, @Nullable Level outer) {}

  private final Predicate<QName> strips;
  private final TreeBuilder out;
  private Level level = new Level(false, false, null);

  private SpaceStripper(Predicate<QName> strips, TreeBuilder out) {
    this.strips = strips;
    this.out = out;
  }

  public static Node strip(Node document, Predicate<QName> strips) {
    SpaceStripper stripper = new SpaceStripper(strips, TreeBuilder.ofSource(document.info()));
    Traversal.of(document, stripper, stripper::leave);
    return stripper.out.finish();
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
      default -> node.writeTo(out);
    }
    return true;
  }

  private void enter(Node element) {
    out.startElement(element.requireName(), element.namespaces());
    String entityUri = element.entityUri();
    if (entityUri != null) {
      out.locateEntity(entityUri);
    }
    level = new Level(level.preserved, strips.test(element.requireName()), level);
    element.walkAttributes(NodeTest.ANY, this);
  }

  private void leave() {
    out.endElement();
    level = Objects.requireNonNull(level.outer);
  }
}
