package understudy.serialize.chrome;

import org.jspecify.annotations.Nullable;
import understudy.serialize.Markup;
import understudy.serialize.OutputProperties;
import understudy.xdm.XmlChars;

/** The document type that libxslt gives HTML, from the identifiers or else from the version. */
final class HtmlDoctype {
  private static final String W3C = "http://www.w3.org/TR/";
  private static final String HTML_401 = W3C + "1999/REC-html401-19991224/";
  private static final String LEGACY_COMPAT = "about:legacy-compat";

  private HtmlDoctype() {}

  /**
   * Only a declared html method has a document type for a version that is not known. Returns
   * whether there is one.
   */
  static boolean write(OutputProperties properties, boolean isDeclared, Markup out) {
    String publicId = properties.get("doctype-public");
    String systemId = properties.get("doctype-system");
    String version = properties.get("version");
    if (publicId != null || systemId != null) {
      write(publicId, publicId == null && LEGACY_COMPAT.equals(systemId) ? null : systemId, out);
    } else if (version == null) {
      return false;
    } else {
      switch (XmlChars.asciiLowerCase(version)) {
        case "5" -> write(null, null, out);
        case "4.01frame" -> write(id("4.01 Frameset"), HTML_401 + "frameset.dtd", out);
        case "4.01strict" -> write(id("4.01"), HTML_401 + "strict.dtd", out);
        case "4.01trans", "4.01" -> write(id("4.01 Transitional"), HTML_401 + "loose.dtd", out);
        case "4.0frame" -> write(id("4.01 Frameset"), W3C + "html4/frameset.dtd", out);
        case "4.0strict" -> write(id("4.01"), W3C + "html4/strict.dtd", out);
        case "4.0trans", "4.0" -> write(id("4.01 Transitional"), W3C + "html4/loose.dtd", out);
        case "3.2" -> write(id("3.2"), null, out);
        default -> {
          if (!isDeclared) {
            return false;
          }
          write(id("4.0 Transitional"), W3C + "REC-html40/loose.dtd", out);
        }
      }
    }
    return true;
  }

  private static String id(String version) {
    return "-//W3C//DTD HTML " + version + "//EN";
  }

  private static void write(@Nullable String publicId, @Nullable String systemId, Markup out) {
    out.doctype("html", publicId, systemId);
  }
}
