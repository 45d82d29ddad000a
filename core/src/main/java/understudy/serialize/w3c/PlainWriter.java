package understudy.serialize.w3c;

import org.jspecify.annotations.Nullable;
import understudy.serialize.Markup;
import understudy.serialize.TreeWriter;
import understudy.xdm.Node;
import understudy.xdm.NodeTest;

/** Gives a tree as markup events, just as it is. */
final class PlainWriter extends TreeWriter<TreeWriter.Frame> {
  private final Markup out;

  PlainWriter(Markup out) {
    this.out = out;
  }

  void write(Node document) {
    writeChildren(new Frame(document));
  }

  @Override
  protected @Nullable Frame open(Node node, Frame parent) {
    switch (node.kind()) {
      case ELEMENT -> {
        startTag(node, parent.node);
        return new Frame(node);
      }
      case TEXT -> out.text(node.stringValue());
      case COMMENT -> out.comment(node.stringValue());
      default -> out.processingInstruction(node.requireName().local(), node.stringValue());
    }
    return null;
  }

  private void startTag(Node element, Node parent) {
    out.startTag(element.requireName());
    out.declarations(element.namespaces(), parent.namespaces(), false);
    element.walkAttributes(
        NodeTest.ANY,
        attribute -> {
          out.attribute(attribute.requireName(), attribute.stringValue());
          return true;
        });
    out.startContent();
  }

  @Override
  protected void close(Frame frame, Frame parent) {
    out.endTag(frame.node.requireName());
  }
}
