package understudy.xquery.construct;

import understudy.expr.StaticContext;
import understudy.expr.path.Items;
import understudy.xdm.Atomic;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.Coercion;

/** Works out and checks the names of new nodes (XQuery 3.1 §3.9.3). */
public final class NodeNames {
  private NodeNames() {}

  /** The name that a value gives to an element, an attribute or a processing instruction. */
  public static QName of(NodeKind kind, Sequence value, StaticContext staticContext) {
    Atomic atomic = Items.atomic(value, "the name of a node");
    if (kind == NodeKind.PROCESSING_INSTRUCTION) {
      return target(text(atomic));
    }
    boolean isElement = kind == NodeKind.ELEMENT;
    QName name =
        atomic instanceof QNameValue given
            ? given.name()
            : staticContext.expandOrFail(
                text(atomic), isElement ? staticContext.defaultElementNamespace() : "", "XQDY0074");
    if (!(atomic instanceof QNameValue) && name.uri().indexOf('{') >= 0) {
      throw new XdmError("XQDY0074", XdmError.quote(atomic.stringValue()) + " is not a name");
    }
    boolean isXml = name.uri().equals(Uris.XML);
    if (isXml && name.prefix().isEmpty() && !isElement) {
      return name.withPrefix("xml");
    }
    if (isXml != name.prefix().equals("xml")
        || name.prefix().equals("xmlns")
        || name.uri().equals(Uris.XMLNS)
        || (!isElement && name.is("", "xmlns"))) {
      throw new XdmError(
          isElement ? "XQDY0096" : "XQDY0044", "the name " + name + " is reserved for XML itself");
    }
    return name;
  }

  static String text(Atomic value) {
    if (!Casts.isText(value)) {
      throw new XdmError("XPTY0004", Coercion.describe(value) + " cannot be the name of this node");
    }
    return Whitespace.trim(value.stringValue());
  }

  private static QName target(String name) {
    if (!XmlChars.isNcName(name)) {
      throw new XdmError("XQDY0041", XdmError.quote(name) + " is not a name without a colon");
    }
    if (XmlChars.asciiLowerCase(name).equals("xml")) {
      throw new XdmError("XQDY0064", "a processing instruction cannot be named " + name);
    }
    return QName.of(name);
  }
}
