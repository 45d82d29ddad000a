package understudy.exslt;

import java.util.List;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.Atomic;
import understudy.xdm.BooleanValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.Numeric;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.TreeBuilder;

/** The part of EXSLT that Firefox has. It is small enough for the polyfill. */
public final class Exslt {
  private Exslt() {}

  public static void registerBrowserSubset(Library lib) {
    lib.prefix("exsl", Uris.EXSLT_COMMON);
    lib.prefix("emath", "http://exslt.org/math");
    lib.prefix("set", "http://exslt.org/sets");
    lib.prefix("str", "http://exslt.org/strings");
    lib.prefix("regexp", "http://exslt.org/regular-expressions");
    lib.prefix("date", "http://exslt.org/dates-and-times");
    lib.add("exsl:object-type($value as item()*) as xs:string", Exslt::objectType);
    lib.add("date:date-time() as xs:string", args -> StringValue.of(Now.text(args.environment())));
    Extremes.register(lib);
    NodeSets.register(lib);
    Tokens.register(lib);
    ScriptRegexes.register(lib);
  }

  private static Sequence objectType(Args args) {
    Sequence value = args.get(0);
    if (value instanceof Atomic atomic) {
      return StringValue.of(typeOf(atomic));
    }
    // A variable's tree is a bare node; whatever has been through a path or node-set() is a buffer.
    boolean isFragment =
        value instanceof Node node && node.kind() == NodeKind.DOCUMENT && node.info().isTemporary();
    return StringValue.of(isFragment ? "RTF" : "node-set");
  }

  /** New sibling elements of one name, each holding one of the texts. */
  static Sequence elements(String name, List<String> texts, Args args) {
    TreeBuilder out =
        TreeBuilder.ofDocument(TreeInfo.UNKNOWN, ContentRules.XSLT, args.environment().limits());
    QName element = QName.of(name);
    for (String text : texts) {
      out.startElement(element, Namespaces.NONE);
      out.text(text);
      out.endElement();
    }
    ItemBuffer elements = new ItemBuffer();
    out.finish().walkChildren(NodeTest.ANY, elements);
    return elements;
  }

  public static String typeOf(Atomic value) {
    return value instanceof Numeric
        ? "number"
        : value instanceof BooleanValue ? "boolean" : "string";
  }
}
