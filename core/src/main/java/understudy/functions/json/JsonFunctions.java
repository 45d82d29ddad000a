package understudy.functions.json;

import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.functions.text.ResourceFunctions;
import understudy.functions.text.StandIns;
import understudy.xdm.AtomicType;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.TreeBuilder;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.Options;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;

/** The functions on JSON (F&amp;O 3.1 §17.5). */
public final class JsonFunctions {
  private static final String OPTIONS = ", [$options as map(*)]) as ";
  private static final String INVALID_OPTION = "FOJS0005";
  private static final SequenceType STRING = SequenceType.one(SimpleType.of(AtomicType.STRING));

  private JsonFunctions() {}

  public static void register(Library lib) {
    lib.add(
        "fn:parse-json($json-text as xs:string?" + OPTIONS + "item()?",
        args -> args.item(0) == null ? Sequence.empty() : items(args.string(0), args));
    lib.add(
        "fn:json-doc($href as xs:string?" + OPTIONS + "item()?",
        args ->
            args.item(0) == null
                ? Sequence.empty()
                : StandIns.load(
                    args,
                    call -> items(ResourceFunctions.load(call, null), call),
                    () -> MapItem.EMPTY));
    lib.add(
        "fn:json-to-xml($json-text as xs:string?" + OPTIONS + "document-node()?",
        Depends.OTHER,
        JsonFunctions::xml);
    lib.add(
        "fn:xml-to-json($input as node()?" + OPTIONS + "xs:string?",
        args ->
            args.item(0) instanceof Node node
                ? StringValue.of(XmlToJson.write(node, Options.of(args, 1).flag("indent", false)))
                : Sequence.empty());
  }

  /** As {@code fn:parse-json} without options, for the text of a file. */
  public static Sequence parseFile(String text, String uri) {
    JsonStrings strings = new JsonStrings(false, escape -> "\uFFFD");
    try {
      return new JsonParser(text, strings, "use-first", false, new JsonToItems()).parse();
    } catch (XdmError error) {
      throw error.at(Location.of(uri, 0, 0));
    }
  }

  private static Sequence items(String text, Args args) {
    String duplicates =
        Options.of(args, 1).choice("duplicates", INVALID_OPTION, "use-first", "use-last", "reject");
    return new JsonParser(text, strings(args), duplicates, isLiberal(args), new JsonToItems())
        .parse();
  }

  private static Sequence xml(Args args) {
    if (args.item(0) == null) {
      return Sequence.empty();
    }
    Options options = Options.of(args, 1);
    if (options.flag("validate", false)) {
      throw new XdmError("FOJS0004", "the result cannot be validated, since there are no schemas");
    }
    String duplicates =
        options.choice("duplicates", INVALID_OPTION, "retain", "use-first", "reject");
    JsonStrings strings = strings(args);
    TreeBuilder out =
        TreeBuilder.ofDocument(
            TreeInfo.temporary(args.staticContext().baseUri()),
            ContentRules.XSLT,
            args.environment().limits());
    return new JsonParser(
            args.string(0),
            strings,
            duplicates,
            isLiberal(args),
            new JsonToXml(out, strings.escapes()))
        .parse();
  }

  private static boolean isLiberal(Args args) {
    return Options.of(args, 1).flag("liberal", false);
  }

  private static JsonStrings strings(Args args) {
    Options options = Options.of(args, 1);

    boolean escapes = options.flag("escape", false);
    Sequence fallback = options.get("fallback", SequenceType.one(new FunctionType(STRING, STRING)));
    if (fallback == null) {
      return new JsonStrings(escapes, escape -> "\uFFFD");
    }
    if (escapes) {
      throw new XdmError(INVALID_OPTION, "the options 'escape' and 'fallback' exclude each other");
    }
    FunctionItem function = (FunctionItem) fallback.get(0);
    return new JsonStrings(
        false,
        escape -> function.call(args.context(), StringValue.of(escape)).get(0).stringValue());
  }
}
