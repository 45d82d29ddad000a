package understudy.exslt;

import java.util.Arrays;
import java.util.Objects;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.host.DecodingHost;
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
        args -> StringValue.of(isUtf8(args, 1) ? decode(args.string(0)) : ""));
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

  /**
   * Escapes that are not UTF-8 give the empty string. A percent sign that escapes nothing stays.
   */
  private static String decode(String uri) {
    String ascii = PercentEncoding.encode(uri, c -> true);
    byte[] bytes = new byte[ascii.length()];
    int count = 0;
    for (int i = 0; i < ascii.length(); i++) {
      int escaped = ascii.charAt(i) == '%' ? hexAt(ascii, i + 1) << 4 | hexAt(ascii, i + 2) : -1;
      bytes[count++] = (byte) (escaped < 0 ? ascii.charAt(i) : escaped);
      i += escaped < 0 ? 0 : 2;
    }
    return Objects.requireNonNullElse(
        DecodingHost.HOST.decode(Arrays.copyOf(bytes, count), "UTF-8", true), "");
  }

  private static int hexAt(String text, int index) {
    int place = index < text.length() ? "0123456789abcdefABCDEF".indexOf(text.charAt(index)) : -1;
    return place < 16 ? place : place - 6;
  }
}
