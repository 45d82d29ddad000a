package understudy.functions.text;

import java.util.List;
import java.util.Map;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.expr.Memo;
import understudy.expr.function.Collating;
import understudy.expr.path.Items;
import understudy.functions.core.CodePointArrays;
import understudy.host.TextBuffer;
import understudy.host.TextHost;
import understudy.xdm.AtomicType;
import understudy.xdm.BooleanValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.BinaryValue;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Utf8;

/** The functions on strings that XPath 1.0 lacks (F&amp;O 3.1 §5). */
public final class StringFunctions {
  private static final Memo<Map<Collation, RankedKeys>> RANKED_KEYS = Memo.table();

  private static final String PAIR = "($comparand1 as xs:string?, $comparand2 as xs:string?";

  private StringFunctions() {}

  public static void register(Library lib) {
    lib.add(
        "fn:codepoints-to-string($arg as xs:integer*) as xs:string",
        StringFunctions::fromCodePoints);
    lib.add(
        "fn:string-to-codepoints($arg as xs:string?) as xs:integer*",
        StringFunctions::toCodePoints);
    lib.add(
        "fn:compare" + PAIR + ", [$collation as xs:string]) as xs:integer?",
        args ->
            ifBoth(
                args,
                IntegerValue.of(
                    Integer.signum(
                        Collating.of(args, 2).compare(args.string(0), args.string(1))))));
    lib.add(
        "fn:codepoint-equal" + PAIR + ") as xs:boolean?",
        args -> ifBoth(args, BooleanValue.of(args.string(0).equals(args.string(1)))));
    lib.add(
        "fn:string-join($arg1 as xs:anyAtomicType*, [$arg2 as xs:string]) as xs:string",
        args -> StringValue.of(Items.join(args.get(0), args.count() > 1 ? args.string(1) : "")));
    lib.add(
        "fn:upper-case($arg as xs:string?) as xs:string",
        args -> StringValue.of(TextHost.HOST.upperCase(args.string(0))));
    lib.add(
        "fn:lower-case($arg as xs:string?) as xs:string",
        args -> StringValue.of(TextHost.HOST.lowerCase(args.string(0))));
    lib.add(
        "fn:normalize-unicode($arg as xs:string?, [$normalizationForm as xs:string]) as xs:string",
        StringFunctions::normalize);
    lib.add(
        "fn:contains-token($input as xs:string*, $token as xs:string, [$collation as xs:string]) as xs:boolean",
        StringFunctions::containsToken);
    lib.add(
        "fn:collation-key($key as xs:string, [$collation as xs:string]) as xs:base64Binary",
        StringFunctions::collationKey);
    lib.add(
        "fn:default-collation() as xs:string",
        args -> StringValue.of(args.staticContext().defaultCollation()));
  }

  private static Sequence ifBoth(Args args, Item result) {
    return args.item(0) == null || args.item(1) == null ? Sequence.empty() : result;
  }

  private static Sequence fromCodePoints(Args args) {
    TextBuffer text = TextBuffer.create();
    for (Item item : args.get(0)) {
      if (!(item instanceof IntegerValue codePoint) || !XmlChars.isChar(codePoint.intValue())) {
        throw new XdmError(
            "FOCH0001", item.stringValue() + " is not the code point of an XML character");
      }
      text.appendCodePoint(codePoint.intValue());
    }
    return StringValue.of(text.text());
  }

  private static Sequence toCodePoints(Args args) {
    ItemBuffer codePoints = new ItemBuffer();
    for (int codePoint : CodePointArrays.toArray(args.string(0))) {
      codePoints.add(IntegerValue.of(codePoint));
    }
    return codePoints;
  }

  private static Sequence normalize(Args args) {
    String form =
        args.count() > 1 ? TextHost.HOST.upperCase(Whitespace.trim(args.string(1))) : "NFC";
    if (!List.of("", "NFC", "NFD", "NFKC", "NFKD").contains(form)) {
      throw new XdmError(
          "FOCH0003", "the normalization form " + XdmError.quote(form) + " is not supported");
    }
    return StringValue.of(
        form.isEmpty() ? args.string(0) : TextHost.HOST.normalize(args.string(0), form));
  }

  private static Sequence containsToken(Args args) {
    Collation collation = Collating.of(args, 2);
    String wanted = Whitespace.trim(args.string(1));
    for (Item item : args.get(0)) {
      for (String token : Whitespace.tokens(item.stringValue())) {
        if (collation.equal(token, wanted)) {
          return BooleanValue.TRUE;
        }
      }
    }
    return BooleanValue.FALSE;
  }

  private static Sequence collationKey(Args args) {
    Collation collation = Collating.of(args, 1);
    String key = collation.key(args.string(0));
    String octets =
        key != null
            ? Utf8.octets(key)
            : args.environment()
                .memo(RANKED_KEYS)
                .computeIfAbsent(collation, RankedKeys::new)
                .of(args.string(0));
    return new BinaryValue(octets, AtomicType.BASE64_BINARY);
  }
}
