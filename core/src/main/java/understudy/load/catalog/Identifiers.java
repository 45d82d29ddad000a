package understudy.load.catalog;

import understudy.xdm.PercentEncoding;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** Puts identifiers in the form in which they are compared (XML Catalogs 1.1 §6.2 to §6.4). */
final class Identifiers {
  private static final String URN = "urn:publicid:";

  private Identifiers() {}

  static String uri(String written) {
    return PercentEncoding.encode(
        written, c -> c > ' ' && c != 0x7F && "\"<>\\^`{|}".indexOf(c) < 0);
  }

  static String publicId(String written) {
    return Whitespace.collapse(isWrapped(written) ? unwrap(written) : written);
  }

  /** Whether it is a public identifier in the form of a URN (RFC 3151). */
  static boolean isWrapped(String identifier) {
    return XmlChars.asciiLowerCase(identifier).startsWith(URN);
  }

  private static String unwrap(String urn) {
    return PercentEncoding.decode(
        urn.substring(URN.length()).replace("+", " ").replace(":", "//").replace(";", "::"));
  }
}
