package understudy.xslt.v1;

import java.util.Map;
import understudy.expr.Args;
import understudy.expr.DecimalSymbols;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.expr.Memo;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.tree.FilteredCopy;
import understudy.xdm.tree.LooseNode;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Key;
import understudy.xslt.syntax.XsltFunctions;

/**
 * The functions of XSLT 1.0 §12 and §15, and {@code node-set} under the names that Chrome knows.
 */
final class Xslt1Functions {
  private static final String NODE_SET = ":node-set($value as item()*) as node()*";

  /** The patterns that a run has read, by the sign of the number and their text. */
  private static final Memo<Map<String, ChromeNumberPattern>> PATTERNS = Memo.table();

  private Xslt1Functions() {}

  static void register(Library lib) {
    lib.add(
        "fn:key($name as xs:string, $value as item()*) as node()*",
        Depends.ROOT,
        Xslt1Functions::key);
    lib.add(
        "fn:document($uris as item()*, [$base as node()]) as node()*", Xslt1Functions::document);
    lib.add(
        "fn:format-number($value as xs:double, $pattern as xs:string, [$format as xs:string]) as xs:string",
        Xslt1Functions::formatNumber);
    lib.add(
        "fn:unparsed-entity-uri($name as xs:string) as xs:string",
        Depends.ROOT,
        Xslt1Functions::unparsedEntityUri);
    lib.add("fn:system-property($name as xs:string) as xs:string", Xslt1Functions::systemProperty);
    lib.add(
        "fn:function-available($name as xs:string) as xs:boolean",
        args -> BooleanValue.of(args.staticContext().function(name(args, 0, Uris.FN), -1) != null));
    lib.add(
        "fn:element-available($name as xs:string) as xs:boolean", Xslt1Functions::elementAvailable);

    lib.prefix("exsl", Uris.EXSLT_COMMON);
    lib.add("exsl" + NODE_SET, Depends.OTHER, Xslt1Functions::nodeSet);
    lib.prefix("vendor", "http://xmlsoft.org/XSLT/namespace");
    lib.prefix("vendor", "http://icl.com/saxon");
    lib.prefix("vendor", "http://www.jclark.com/xt");
    lib.prefix("vendor", "urn:schemas-microsoft-com:xslt");
    lib.add("vendor" + NODE_SET, Depends.OTHER, Xslt1Functions::nodeSet);
  }

  private static QName name(Args args, int index, String defaultUri) {
    String written = args.string(index);
    // Chrome checks only the prefix.
    String prefix = QName.prefixOf(written);
    String uri = prefix.isEmpty() ? defaultUri : args.staticContext().namespaceUri(prefix);
    return uri != null
        ? QName.of(uri, written)
        : args.staticContext().expandOrFail(written, defaultUri, "XPST0081");
  }

  private static Sequence key(Args args) {
    Key key = XsltFunctions.caller(args).compiler().components().keys.get(name(args, 0, ""));
    return key == null
        ? Sequence.empty()
        : key.find(args.get(1), args.context().node().root(), args.context());
  }

  /** A file that is missing or malformed gives no nodes. */
  private static Sequence document(Args args) {
    return XsltFunctions.document(
        args,
        error -> {
          if (error.hasCode(XdmError.LIMIT_EXCEEDED)) {
            throw error;
          }
          args.environment().log("document() found nothing: " + error.getMessage());
        },
        module ->
            FilteredCopy.withoutSpace(
                module, name -> name.uri().equals(Uris.XSLT) && !name.local().equals("text")));
  }

  private static Sequence formatNumber(Args args) {
    double value = args.number(0);
    String pattern = args.string(1);
    QName formatName = args.count() > 2 ? name(args, 2, "") : null;
    DecimalSymbols symbols = args.staticContext().decimalFormat(formatName);
    if (symbols == null) {
      throw new XdmError("FODF1280", "there is no decimal format named " + formatName);
    }
    if (Double.isFinite(value)) {
      Map<String, ChromeNumberPattern> known = args.environment().memo(PATTERNS);
      String key = (value < 0 ? "-" : "+") + pattern;
      ChromeNumberPattern parsed = known.get(key);
      if (parsed == null || parsed.symbols != symbols) {
        parsed = new ChromeNumberPattern(pattern, symbols, value < 0);
        known.put(key, parsed);
      }
      return StringValue.of(parsed.format(value));
    }
    String sign = value < 0 ? symbols.get("minus-sign") : "";
    return StringValue.of(sign + symbols.get(Double.isNaN(value) ? "NaN" : "infinity"));
  }

  private static Sequence unparsedEntityUri(Args args) {
    TreeInfo.UnparsedEntity entity =
        args.context().node().info().unparsedEntities().get(args.string(0));
    return entity == null ? StringValue.EMPTY : StringValue.of(entity.systemId());
  }

  private static Sequence systemProperty(Args args) {
    QName name = name(args, 0, "");
    return StringValue.of(
        switch (name.uri().equals(Uris.XSLT) ? name.local() : "") {
          case "version" -> "1.0";
          // Stylesheets choose their workarounds by the vendor, and ours are libxslt's.
          case "vendor" -> "libxslt";
          case "vendor-url" -> "http://xmlsoft.org/XSLT/";
          default -> "";
        });
  }

  private static Sequence elementAvailable(Args args) {
    StyleElement caller = XsltFunctions.caller(args);
    QName name = name(args, 0, caller.node().namespaces().uriOf(""));
    // Chrome counts these parts of instructions too.
    boolean isPart =
        name.uri().equals(Uris.XSLT)
            && Whitespace.tokens("when otherwise with-param").contains(name.local());
    return BooleanValue.of(isPart || caller.compiler().vocabulary().findInstruction(name) != null);
  }

  private static Sequence nodeSet(Args args) {
    Sequence value = args.get(0);
    if (value instanceof Item item) {
      // The buffer is what tells a node-set from a result tree fragment.
      ItemBuffer nodes = new ItemBuffer();
      nodes.add(
          item instanceof Node
              ? item
              : LooseNode.textInDocument(args.context().conversions().string(item)));
      return nodes;
    }
    return value;
  }
}
