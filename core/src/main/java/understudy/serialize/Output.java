package understudy.serialize;

import understudy.xdm.Node;

/**
 * A result and its serialization parameters, ready to be written to a file or turned into a DOM.
 */
public interface Output {
  /** Which parser reads the text. */
  enum Method {
    XML,
    HTML,
    TEXT
  }

  Method method();

  /** The document node of the result. */
  Node tree();

  boolean hasDoctype();

  /** The name of the encoding, as the stylesheet has it. */
  String encoding();

  /** The text of a file. */
  String toFile();

  /** The text for a browser's parser, which has no XML declaration. */
  String toParse();

  /** {@link #toParse} for a fragment of XML, which cannot have a doctype. */
  String toParseAsContent();

  /** Gives the result as the events of the xml method, without a doctype. */
  void writeContent(Markup out);
}
