package understudy.xml;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** Refuses whatever XML 1.0 and Namespaces in XML call ill-formed. */
public final class StrictSyntax extends Syntax {
  public static final Syntax INSTANCE = new StrictSyntax();

  private StrictSyntax() {}

  /** XML §2.8 and §4.3.1. */
  @Override
  void declaration(Input file, boolean isDocument) {
    file.accept("<?xml");
    String version = pair(file, "version", "1.0", StrictSyntax::isVersion);
    if (version == null && isDocument) {
      throw file.error("the XML declaration must start with version=\"1.0\"");
    }
    String encoding = pair(file, "encoding", "a name such as UTF-8", StrictSyntax::isEncodingName);
    if (isDocument) {
      String standalone =
          pair(file, "standalone", "yes or no", value -> value.equals("yes") || value.equals("no"));
      file.isStandalone = "yes".equals(standalone);
    } else if (encoding == null) {
      throw file.error("the declaration of a DTD, an entity or a fragment must name its encoding");
    }
    file.skipSpace();
    if (!file.accept("?>")) {
      throw file.expected(
          isDocument
              ? "version, encoding and standalone in that order, and then '?>'"
              : "version and encoding in that order, and then '?>'");
    }
  }

  /** The value of a pseudo-attribute, or null if another comes next. */
  private static @Nullable String pair(
      Input in, String name, String wanted, Predicate<String> isAllowed) {
    int start = Whitespace.skip(in.text, in.at);
    if (!in.text.startsWith(name, start)) {
      return null;
    }
    if (!in.skipSpace()) {
      throw in.expected("white space");
    }
    in.accept(name);
    in.skipSpace();
    in.expect('=');
    in.skipSpace();
    int valueStart = in.at;
    String value = in.quoted();
    if (!isAllowed.test(value)) {
      in.at = valueStart;
      throw in.error(name + " must be " + wanted + ", not " + XdmError.quote(value));
    }
    return value;
  }

  private static boolean isVersion(String value) {
    return value.startsWith("1.")
        && value.length() > 2
        && firstOutside(value.substring(2), "", false) < 0;
  }

  private static boolean isEncodingName(String value) {
    return !value.isEmpty() && isLetter(value.charAt(0)) && firstOutside(value, "._-", true) < 0;
  }

  /** The index of the first character that is no digit, mark or, if allowed, letter; or -1. */
  static int firstOutside(String text, String marks, boolean takesLetters) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!XmlChars.isDigit(c) && marks.indexOf(c) < 0 && !(takesLetters && isLetter(c))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  @Override
  String target(Input in) {
    return withoutColon(in.target(), in);
  }

  /** Only elements and attributes have prefixes (Namespaces in XML §7). */
  static String withoutColon(String name, Input in) {
    if (name.indexOf(':') >= 0) {
      throw in.error("the name " + XdmError.quote(name) + " cannot hold a colon");
    }
    return name;
  }

  @Override
  void checkReference(String name, Dtd dtd, Input in) {
    String why = dtd.unusable.get(name);
    if (why != null) {
      throw in.error("the entity &" + name + "; " + why);
    }
  }

  @Override
  DtdParser dtdParser(Input document, Dtd dtd, Entities entities, TreeInfo info) {
    return new StrictDtdParser(document, dtd, entities, info);
  }
}
