package understudy.xslt.v3.check;

import java.util.Arrays;
import java.util.List;
import understudy.expr.Numerals;
import understudy.functions.core.Codepoints;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xslt.compile.StyleElement;

/** Holds an element's attributes against its rule. */
public final class AttributeChecks {
  private static final String FLAG = "yes|no|true|false|1|0";

  private AttributeChecks() {}

  static void check(StyleElement element, ElementRule rule) {
    List<Node> attributes = element.attributeNodes();
    boolean isXslt = element.isXslt();
    for (int i = 0; i < attributes.size(); i++) {
      QName name = attributes.get(i).requireName();
      if (name.uri().isEmpty() ? isXslt : name.uri().equals(Uris.XSLT)) {
        checkAttribute(element, name, rule);
      }
    }
    for (int i = 0; i < rule.required().size(); i++) {
      element.required(rule.required().get(i));
    }
  }

  private static void checkAttribute(StyleElement element, QName name, ElementRule rule) {
    boolean isPlain = name.uri().isEmpty();
    boolean isShadow = isPlain && name.local().charAt(0) == '_';
    String local = isShadow ? name.local().substring(1) : name.local();
    ElementRule.AttributeRule allowed =
        isPlain == element.isXslt() ? rule.attributes().get(local) : null;
    if (allowed == null) {
      refuseUnknown(element, name, rule);
      return;
    }
    String value = element.attribute(local);
    if (value != null
        && !allowed.type().isEmpty()
        && !(allowed.isTemplate() && value.contains("{"))) {
      checkLiteral(element, local, value, allowed.type());
    }
    switch (local) {
      case "type", "validation", "default-validation" -> refuseValidation(element);
      case "version" -> checkVersion(element);
      case "exclude-result-prefixes" -> checkPrefixes(element, local, "XTSE0808", "XTSE0809");
      case "extension-element-prefixes" -> checkPrefixes(element, local, "XTSE1430", "XTSE1430");
      default -> {}
    }
  }

  private static void checkLiteral(StyleElement element, String name, String value, String type) {
    try {
      checkValue(element, name, value, type, "XTSE0020");
    } catch (XdmError error) {
      if (!isForwardsCompatible(element)) {
        throw error;
      }
    }
  }

  public static boolean isForwardsCompatible(StyleElement element) {
    return element.version() > 3;
  }

  private static void refuseUnknown(StyleElement element, QName name, ElementRule rule) {
    if (!isForwardsCompatible(element)) {
      throw element.error(
          element.isXslt() ? "XTSE0090" : "XTSE0805",
          element.name().lexical()
              + " has no attribute "
              + XdmError.quote(name.lexical())
              + Hints.didYouMean(name.local(), rule.attributes().keySet()));
    }
  }

  static void checkValue(
      StyleElement element, String name, String value, String type, String code) {
    String trimmed = Whitespace.trim(value);
    String choices = type.equals("flag") ? FLAG : type;
    boolean isValid =
        switch (type) {
          case "" -> true;
          case "char" -> Codepoints.count(value) == 1;
          case "decimal" -> isDecimal(trimmed);
          case "ncname" -> XmlChars.isNcName(trimmed);
          case "name" -> XmlChars.isQName(trimmed) || element.expand(trimmed, "") != null;
          default -> ElementRule.choices(choices).contains(trimmed);
        };
    if (!isValid) {
      String expected =
          choices.contains("|") ? "one of " + choices.replace("|", ", ") : "a " + type;
      throw element.error(code, name + " must be " + expected + ", not " + XdmError.quote(value));
    }
  }

  public static boolean isDecimal(String text) {
    int start = text.startsWith("+") || text.startsWith("-") ? 1 : 0;
    return text.length() > start && Numerals.endOfDecimal(text, start) == text.length();
  }

  private static void checkVersion(StyleElement element) {
    String version = element.attribute("version", "1");
    if (!element.is("output") && !isDecimal(version)) {
      throw element.error(
          "XTSE0110", "the version " + XdmError.quote(version) + " is not a number");
    }
  }

  private static void checkPrefixes(
      StyleElement element, String attribute, String code, String defaultCode) {
    List<String> prefixes = Whitespace.tokens(element.attribute(attribute, ""));
    boolean isExclusion = attribute.startsWith("exclude");
    for (String prefix : prefixes) {
      boolean isDefault = prefix.equals("#default");
      String uri = element.node().namespaces().uriOf(isDefault ? "" : prefix);
      if (isExclusion && prefix.equals("#all")) {
        if (prefixes.size() > 1) {
          throw element.error("XTSE0020", "#all must stand alone in " + attribute);
        }
      } else if (uri.isEmpty()) {
        throw element.error(
            isDefault ? defaultCode : code,
            attribute + " names " + prefix + ", which is not declared");
      } else if (!isExclusion && isReserved(uri)) {
        throw element.error(
            "XTSE0085", "the namespace " + uri + " is reserved, and cannot hold extensions");
      }
    }
  }

  public static boolean isReserved(String uri) {
    return !uri.isEmpty()
        && Arrays.asList(
                Uris.XSLT,
                Uris.FN,
                Uris.MATH,
                Uris.MAP,
                Uris.ARRAY,
                Uris.XML,
                Uris.XS,
                Uris.XSI,
                Uris.ERR,
                Uris.XMLNS)
            .contains(uri);
  }

  private static void refuseValidation(StyleElement element) {
    if (element.attribute("type") != null && element.attribute("validation") != null) {
      throw element.error("XTSE1505", "type and validation cannot both be given");
    }
    if (element.attribute("type") != null
        || element.attribute("validation", "").equals("strict")
        || element.attribute("default-validation", "").equals("strict")) {
      throw element.error(
          "XTSE1660", "nodes cannot be validated: this processor is not schema-aware");
    }
  }
}
