package understudy.functions.text;

import java.util.function.Function;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.AtomicType;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.atomic.TypedString;

/** Functions on names and namespaces (F&amp;O 3.1 §10). */
public final class QNameFunctions {
  private QNameFunctions() {}

  public static void register(Library lib) {
    lib.add(
        "fn:QName($paramURI as xs:string?, $paramQName as xs:string) as xs:QName",
        QNameFunctions::create);
    lib.add(
        "fn:resolve-QName($qname as xs:string?, $element as element()) as xs:QName?",
        QNameFunctions::resolve);
    part(lib, "prefix", AtomicType.NCNAME, QName::prefix);
    part(lib, "local-name", AtomicType.NCNAME, QName::local);
    part(lib, "namespace-uri", AtomicType.ANY_URI, QName::uri);
    lib.add(
        "fn:namespace-uri-for-prefix($prefix as xs:string?, $element as element()) as xs:anyURI?",
        QNameFunctions::uriForPrefix);
    lib.add("fn:in-scope-prefixes($element as element()) as xs:string*", QNameFunctions::prefixes);
  }

  private static void part(
      Library lib, String name, AtomicType type, Function<QName, String> part) {
    lib.add(
        "fn:" + name + "-from-QName($arg as xs:QName?) as " + type + "?",
        args -> {
          String text = args.item(0) instanceof QNameValue value ? part.apply(value.name()) : null;
          return text == null || (text.isEmpty() && type == AtomicType.NCNAME)
              ? Sequence.empty()
              : new TypedString(text, type);
        });
  }

  private static Namespaces namespaces(Args args, int index) {
    return ((Node) args.get(index).get(0)).namespaces();
  }

  private static String lexical(String text) {
    if (!XmlChars.isQName(text)) {
      throw new XdmError("FOCA0002", XdmError.quote(text) + " is not a name");
    }
    return text;
  }

  private static Sequence create(Args args) {
    return bound(args.string(0), lexical(args.string(1)), "FOCA0002");
  }

  private static Sequence resolve(Args args) {
    if (args.item(0) == null) {
      return Sequence.empty();
    }
    String lexical = lexical(Whitespace.trim(args.string(0)));
    return bound(namespaces(args, 1).uriOf(QName.prefixOf(lexical)), lexical, "FONS0004");
  }

  private static Sequence bound(String uri, String lexical, String errorCode) {
    if (uri.isEmpty() && lexical.indexOf(':') >= 0) {
      throw new XdmError(
          errorCode, "there is no namespace for the prefix of " + XdmError.quote(lexical));
    }
    return new QNameValue(QName.of(uri, lexical));
  }

  private static Sequence uriForPrefix(Args args) {
    String uri = namespaces(args, 1).uriOf(args.string(0));
    return uri.isEmpty() ? Sequence.empty() : TypedString.anyUri(uri);
  }

  private static Sequence prefixes(Args args) {
    ItemBuffer prefixes = new ItemBuffer();
    prefixes.add(StringValue.of("xml"));
    for (Namespaces binding : namespaces(args, 0).inScope()) {
      if (!binding.prefix().equals("xml")) {
        prefixes.add(StringValue.of(binding.prefix()));
      }
    }
    return prefixes;
  }
}
