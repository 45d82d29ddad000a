package understudy.functions.core;

import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.FocusNumber;
import understudy.expr.Library;
import understudy.expr.Operands;
import understudy.xdm.BooleanValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** XPath 1.0 §4.1, and {@code lang()}. */
final class CoreNodes {
  private static final QName XML_LANG = new QName("xml", Uris.XML, "lang");
  private static final QName NO_NAME = QName.of("");

  private CoreNodes() {}

  static void register(Library lib) {
    lib.inline(
        "fn:position() as xs:integer", (args, staticContext) -> new FocusNumber(Depends.POSITION));
    lib.inline("fn:last() as xs:integer", (args, staticContext) -> new FocusNumber(Depends.SIZE));
    lib.add("fn:count($arg as item()*) as xs:integer", CoreNodes::count);
    lib.add("fn:id($arg as xs:string*) as element()*", Depends.ROOT, CoreNodes::id);
    lib.add(
        "fn:name([$arg as node()? := .]) as xs:string",
        args -> StringValue.of(name(args).lexical()));
    lib.add(
        "fn:local-name([$arg as node()? := .]) as xs:string",
        args -> StringValue.of(name(args).local()));
    lib.add(
        "fn:namespace-uri([$arg as node()? := .]) as xs:string",
        args -> StringValue.of(name(args).uri()));
    lib.add(
        "fn:lang($testlang as xs:string?, [$node as node() := .]) as xs:boolean", CoreNodes::lang);
  }

  private static Sequence count(Args args) {
    Sequence nodes = args.get(0);
    // In XPath 1.0, a value that begins with a node holds nothing else.
    Operands.nodes(nodes.slice(0, 1), "XPTY0004");
    return IntegerValue.of(nodes.size());
  }

  private static QName name(Args args) {
    Node node = args.node(0);
    QName name = node == null ? null : node.name();
    return name == null ? NO_NAME : name;
  }

  private static Sequence id(Args args) {
    Node document = args.context().node().root();
    ItemBuffer elements = new ItemBuffer();
    for (Item item : args.get(0)) {
      for (String id : Whitespace.tokens(args.context().conversions().string(item))) {
        elements.addAll(Sequence.ofNullable(document.elementWithId(id)));
      }
    }
    return elements.inDocumentOrder();
  }

  private static Sequence lang(Args args) {
    String wanted = XmlChars.asciiLowerCase(args.string(0));
    for (Node node = args.node(1); node != null; node = node.parent()) {
      String language = node.attributeValue(XML_LANG);
      if (language != null) {
        return BooleanValue.of((XmlChars.asciiLowerCase(language) + "-").startsWith(wanted + "-"));
      }
    }
    return BooleanValue.FALSE;
  }
}
