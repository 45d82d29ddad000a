package understudy.xdm;

/** Writes the nodes that it is given to a receiver. */
public final class NodeCopier implements NodeSink {
  private final Receiver out;
  private final boolean withNamespaces;

  private NodeCopier(Receiver out, boolean withNamespaces) {
    this.out = out;
    this.withNamespaces = withNamespaces;
  }

  public static void copy(Node node, Receiver out) {
    copy(node, out, true);
  }

  /** Without namespaces, an element keeps only those that its names use. */
  public static void copy(Node node, Receiver out, boolean withNamespaces) {
    if (node.kind() == NodeKind.TEXT && !node.isRawText()) {
      out.text(node.stringValue());
      return;
    }
    NodeCopier copier = new NodeCopier(out, withNamespaces);
    if (node.kind().ordinal() > NodeKind.ELEMENT.ordinal()) {
      copier.accept(node);
      return;
    }
    Traversal.of(node, copier, out::endElement);
    if (node.kind() == NodeKind.DOCUMENT) {
      out.endDocument();
    }
  }

  @Override
  public boolean accept(Node node) {
    switch (node.kind()) {
      case DOCUMENT -> out.startDocument(node.info());
      case ELEMENT -> {
        out.startElement(node.requireName(), withNamespaces ? node.namespaces() : Namespaces.NONE);
        node.walkAttributes(NodeTest.ANY, this);
      }
      case ATTRIBUTE -> out.attribute(node.requireName(), node.stringValue(), node.attributeType());
      case TEXT -> {
        if (node.isRawText()) {
          out.rawText(node.stringValue());
        } else {
          out.text(node.stringValue());
        }
      }
      case COMMENT -> out.comment(node.stringValue());
      case PROCESSING_INSTRUCTION ->
          out.processingInstruction(node.requireName().local(), node.stringValue());
      case NAMESPACE -> {
        QName prefix = node.name();
        out.namespace(prefix == null ? "" : prefix.local(), node.stringValue());
      }
    }
    return true;
  }
}
