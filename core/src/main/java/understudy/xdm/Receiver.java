package understudy.xdm;

/** Takes the events that build nodes. An element's attributes come before its children. */
public interface Receiver {
  /** Starts a document node; within an element, only its children count. */
  void startDocument(TreeInfo info);

  void endDocument();

  /** Starts an element that is to have at least these bindings, and whichever its names need. */
  void startElement(QName name, Namespaces namespaces);

  void endElement();

  void namespace(String prefix, String uri);

  /** Replaces an earlier attribute of the same name. */
  void attribute(QName name, String value, AttributeType type);

  default void attribute(QName name, String value) {
    attribute(name, value, AttributeType.PLAIN);
  }

  void text(String text);

  /** Text that a serializer is not to escape. */
  default void rawText(String text) {
    text(text);
  }

  void comment(String text);

  void processingInstruction(String target, String data);

  /** Becomes text; a space parts it from an atomic value straight before it. */
  void atomic(Atomic value);

  /** Adds an existing item. A tree takes a copy; a sequence takes the item itself. */
  default void append(Item item) {
    item.writeTo(this);
  }

  default void appendAll(Sequence items) {
    for (int i = 0, size = items.size(); i < size; i++) {
      append(items.get(i));
    }
  }

  /** Keeps the children of the open element from inheriting its namespaces. */
  default void withholdNamespaces() {}
}
