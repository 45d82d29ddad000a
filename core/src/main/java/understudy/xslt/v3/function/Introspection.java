package understudy.xslt.v3.function;

import java.util.List;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.BooleanValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.SimpleType;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.syntax.XsltFunctions;
import understudy.xslt.v3.check.ElementRules;
import understudy.xslt.v3.context.StylesheetFunction;

/** The functions by which a stylesheet asks about its processor. */
public final class Introspection {
  private static final List<String> PROPERTIES =
      Whitespace.tokens(
          "version 3.0 vendor Understudy vendor-url https://www.npmjs.com/package/xslt-understudy product-name Understudy"
              + " product-version 0.1 is-schema-aware no supports-serialization yes supports-backwards-compatibility yes"
              + " supports-namespace-axis yes supports-streaming no supports-dynamic-evaluation yes"
              + " supports-higher-order-functions yes xpath-version 3.1 xsd-version 1.1");
  private static final List<String> OTHER_TYPES =
      Whitespace.tokens("anyType anySimpleType untyped ENTITIES IDREFS NMTOKENS");

  private Introspection() {}

  public static void register(Library lib) {
    lib.add("fn:system-property($name as xs:string) as xs:string", Introspection::systemProperty);
    lib.add("fn:available-system-properties() as xs:QName*", args -> propertyNames());
    lib.add(
        "fn:function-available($name as xs:string, [$arity as xs:integer]) as xs:boolean",
        Introspection::functionAvailable);
    lib.add(
        "fn:element-available($name as xs:string) as xs:boolean", Introspection::elementAvailable);
    lib.add("fn:type-available($name as xs:string) as xs:boolean", Introspection::typeAvailable);
  }

  private static Sequence systemProperty(Args args) {
    return StringValue.of(
        property(args.staticContext().expandOrFail(args.string(0), "", "XTDE1390")));
  }

  /** The empty string for a property that does not exist. */
  public static String property(QName name) {
    for (int i = 0; i < PROPERTIES.size(); i += 2) {
      if (name.is(Uris.XSLT, PROPERTIES.get(i))) {
        return PROPERTIES.get(i + 1);
      }
    }
    return "";
  }

  private static Sequence propertyNames() {
    ItemBuffer names = new ItemBuffer();
    for (int i = 0; i < PROPERTIES.size(); i += 2) {
      names.add(new QNameValue(Vocabulary.xsl(PROPERTIES.get(i))));
    }
    return names;
  }

  private static Sequence functionAvailable(Args args) {
    QName name = args.staticContext().expandOrFail(args.string(0), Uris.FN, "XTDE1400");
    int arity = args.count() > 1 ? (int) args.number(1) : -1;
    boolean isDeclared =
        StylesheetFunction.find(XsltFunctions.caller(args).compiler(), name, arity) != null;
    return BooleanValue.of(
        (args.count() == 1 || arity >= 0)
            && (isDeclared || args.staticContext().function(name, arity) != null));
  }

  private static Sequence elementAvailable(Args args) {
    StyleElement caller = XsltFunctions.caller(args);
    QName name =
        args.staticContext()
            .expandOrFail(args.string(0), caller.node().namespaces().uriOf(""), "XTDE1440");
    return BooleanValue.of(
        name.uri().equals(Uris.XSLT)
            ? ElementRules.shared().names().contains(name.local())
                && !name.local().equals("import-schema")
            : caller.compiler().vocabulary().findInstruction(name) != null);
  }

  private static Sequence typeAvailable(Args args) {
    QName name =
        args.staticContext()
            .expandOrFail(
                args.string(0), args.staticContext().defaultElementNamespace(), "XTDE1428");
    return BooleanValue.of(
        name.uri().equals(Uris.XS)
            && (SimpleType.named(name.local()) != null || OTHER_TYPES.contains(name.local())));
  }
}
