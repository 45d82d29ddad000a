package understudy.functions.text;

import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.host.DecodingHost;
import understudy.xdm.BaseUri;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.UriReference;
import understudy.xml.XmlParser;

/** Functions that load and parse documents and texts (F&amp;O 3.1 §14.6, §14.7). */
public final class ResourceFunctions {

  private static final String TEXT = "($href as xs:string?, [$encoding as xs:string]) as ";

  private ResourceFunctions() {}

  public static void register(Library lib) {
    lib.add(
        "fn:doc($uri as xs:string?) as document-node()?",
        args ->
            args.item(0) == null
                ? Sequence.empty()
                : StandIns.load(args, ResourceFunctions::document, StandIns::blankDocument));
    lib.add(
        "fn:doc-available($uri as xs:string?) as xs:boolean",
        args -> isAvailable(args, ResourceFunctions::document));
    CollectionFunctions.register(lib);
    lib.add(
        "fn:unparsed-text" + TEXT + "xs:string?",
        args -> args.item(0) == null ? Sequence.empty() : textOrStandIn(args));
    lib.add(
        "fn:unparsed-text-lines" + TEXT + "xs:string*",
        args ->
            args.item(0) == null
                ? Sequence.empty()
                : lines(textOrStandIn(args).get(0).stringValue()));
    lib.add(
        "fn:unparsed-text-available" + TEXT + "xs:boolean",
        args -> isAvailable(args, ResourceFunctions::text));
    // A page has no environment variables, and a server's are not for stylesheets to read.
    lib.add("fn:environment-variable($name as xs:string) as xs:string?", args -> Sequence.empty());
    lib.add("fn:available-environment-variables() as xs:string*", args -> Sequence.empty());
    lib.add(
        "fn:parse-xml($arg as xs:string?) as document-node(element(*))?",
        Depends.OTHER,
        args -> parse(args, false));
    lib.add(
        "fn:parse-xml-fragment($arg as xs:string?) as document-node()?",
        Depends.OTHER,
        args -> parse(args, true));
  }

  static String absolute(String reference, Args args, String errorCode) {
    if (UriReference.parse(reference) == null) {
      throw new XdmError(errorCode, XdmError.quote(reference) + " is not a URI");
    }
    return BaseUri.resolve(reference, args.staticContext().baseUri());
  }

  private static Sequence document(Args args) {
    return args.environment().document(absolute(args.string(0), args, "FODC0005"));
  }

  private static Sequence isAvailable(Args args, Definition.Body load) {
    try {
      return BooleanValue.of(args.item(0) != null && !load.call(args).isEmpty());
    } catch (XdmError unavailable) {
      return BooleanValue.FALSE;
    }
  }

  /** The text at the URI in a call's first argument. */
  public static String load(Args args, @Nullable String encoding) {
    String uri = absolute(args.string(0), args, "FOUT1170");
    if (args.string(0).indexOf('#') >= 0) {
      throw new XdmError("FOUT1170", "the URI of a text cannot have a fragment: " + uri);
    }
    if (encoding != null && DecodingHost.HOST.decode(new byte[0], encoding, false) == null) {
      throw new XdmError("FOUT1190", "there is no encoding " + XdmError.quote(encoding));
    }
    String text = args.environment().resources().text(uri, encoding);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Sequence textOrStandIn(Args args) {
    return StandIns.load(args, ResourceFunctions::text, () -> StringValue.of(""));
  }

  private static Item text(Args args) {
    String text = load(args, args.count() > 1 ? args.string(1) : null);
    for (int i = 0; i < text.length(); i++) {
      if (!XmlChars.isChar(text.charAt(i)) && !Character.isSurrogate(text.charAt(i))) {
        throw new XdmError(
            "FOUT1190",
            args.string(0) + " has a character that XML does not allow, at offset " + i);
      }
    }
    return StringValue.of(text);
  }

  private static Sequence lines(String original) {
    String text = original.replace("\r\n", "\n").replace('\r', '\n');
    ItemBuffer lines = new ItemBuffer();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      int feed = text.indexOf('\n', start);
      end = feed < 0 ? text.length() : feed;
      lines.add(StringValue.of(text.substring(start, end)));
    }
    return lines;
  }

  private static Sequence parse(Args args, boolean isFragment) {
    if (args.item(0) == null) {
      return Sequence.empty();
    }
    TreeInfo info = TreeInfo.temporary(args.staticContext().baseUri());
    Limits limits = args.environment().limits();
    try {
      return isFragment
          ? XmlParser.parseEntity(args.string(0), info, limits)
          : XmlParser.parse(args.string(0), info, limits);
    } catch (XdmError error) {
      Location place = error.location();
      throw error.hasCode(XdmError.LIMIT_EXCEEDED)
          ? error
          : new XdmError(
              "FODC0006",
              "the text is not XML at line "
                  + place.line()
                  + ", column "
                  + place.column()
                  + ": "
                  + error.description());
    }
  }
}
