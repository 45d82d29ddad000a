package understudy.exslt;

import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.PercentEncoding;
import understudy.xdm.StringValue;
import understudy.xdm.XmlChars;

/**
 * Escapes and unescapes URIs. An encoding other than UTF-8 gives the empty string, as in libxslt.
 */
final class UriEscapes {
  /** libxslt never escapes the at sign either. */
  private static final String MARKS = "-_.!~*'()@";

  private static final String RESERVED = ";/?:&=+$,[]";

  private UriEscapes() {}

  static void register(Library lib) {
    lib.add(
        "str:encode-uri($text as xs:string, $escape-reserved as xs:boolean, [$encoding as xs:string]) as xs:string",
        args ->
            StringValue.of(
                isUtf8(args, 2)
                    ? encode(args.string(0), args.isTrue(1) ? MARKS : MARKS + RESERVED)
                    : ""));
    lib.add(
        "str:decode-uri($uri as xs:string, [$encoding as xs:string]) as xs:string",
        args -> StringValue.of(isUtf8(args, 1) ? PercentEncoding.decode(args.string(0)) : ""));
  }

  private static boolean isUtf8(Args args, int index) {
    return args.count() <= index || XmlChars.asciiLowerCase(args.string(index)).equals("utf-8");
  }

  private static String encode(String text, String kept) {
    return PercentEncoding.encode(
        text,
        c ->
            XmlChars.isDigit((char) c)
                || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z')
                || kept.indexOf(c) >= 0);
  }
}
