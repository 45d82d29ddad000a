package understudy.functions.text;

import java.util.function.IntPredicate;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.TypedString;
import understudy.xdm.atomic.UriReference;
import understudy.xdm.atomic.Utf8;

/** Functions on URIs (F&amp;O 3.1 §6). */
public final class UriFunctions {
  private UriFunctions() {}

  public static void register(Library lib) {
    encoder(lib, "encode-for-uri", c -> XmlChars.isNamePart(c) || c == '~');
    encoder(lib, "iri-to-uri", c -> " <>\"{}|\\^`".indexOf(c) < 0);
    encoder(lib, "escape-html-uri", c -> true);
    lib.add(
        "fn:resolve-uri($relative as xs:string?, [$base as xs:string]) as xs:anyURI?",
        UriFunctions::resolve);
    lib.add(
        "fn:static-base-uri() as xs:anyURI?",
        args ->
            args.staticContext().baseUri().isEmpty()
                ? Sequence.empty()
                : TypedString.anyUri(args.staticContext().baseUri()));
  }

  private static void encoder(Library lib, String name, IntPredicate keeps) {
    lib.add(
        "fn:" + name + "($uri as xs:string?) as xs:string",
        args -> StringValue.of(Utf8.percentEncode(args.string(0), keeps)));
  }

  private static Sequence resolve(Args args) {
    if (args.item(0) == null) {
      return Sequence.empty();
    }
    UriReference reference = valid(args.string(0));
    if (reference.isAbsolute()) {
      return TypedString.anyUri(args.string(0));
    }
    String text = args.count() > 1 ? args.string(1) : args.staticContext().baseUri();
    if (args.count() == 1 && text.isEmpty()) {
      throw new XdmError(
          "FONS0005",
          "there is no base URI to resolve " + XdmError.quote(args.string(0)) + " against");
    }
    UriReference base = valid(text);
    if (!base.canBeBase()) {
      throw new XdmError("FORG0002", XdmError.quote(text) + " cannot be a base URI");
    }
    return TypedString.anyUri(base.resolve(reference).toString());
  }

  private static UriReference valid(String text) {
    UriReference reference = UriReference.parse(text);
    if (reference == null) {
      throw new XdmError("FORG0002", XdmError.quote(text) + " is not a URI");
    }
    return reference;
  }
}
