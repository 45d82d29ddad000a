package understudy.xml;

import understudy.xdm.TreeInfo;

/**
 * How closely a document is held to the parts of XML's grammar that change nothing in its tree.
 * This class passes over them, which keeps {@link StrictSyntax} out of the polyfill.
 */
public class Syntax {
  public static final Syntax LENIENT = new Syntax();

  Syntax() {}

  /** Reads a document's XML declaration, or the text declaration of any other file. */
  void declaration(Input file, boolean isDocument) {
    file.upTo("?>", "the XML declaration");
  }

  /** Reads the name that follows {@code <?}. */
  String target(Input in) {
    return in.target();
  }

  /** Told of each reference to a general entity. */
  void checkReference(String name, Dtd dtd, Input in) {}

  DtdParser dtdParser(Input document, Dtd dtd, Entities entities, TreeInfo info) {
    return new DtdParser(document, dtd, entities, info);
  }
}
