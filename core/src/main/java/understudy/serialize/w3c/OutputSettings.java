package understudy.serialize.w3c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import understudy.serialize.OutputProperties;
import understudy.xdm.AtomicType;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.atomic.Utf8;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.MapType;
import understudy.xdm.types.Options;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;

/** Checks serialization parameters, as texts, parameter documents and maps give them (§3). */
public final class OutputSettings {
  public static final String NAMESPACE = "http://www.w3.org/2010/xslt-xquery-serialization";

  private static final String CHARACTER_MAPS = "use-character-maps";
  private static final List<String> FLAGS =
      Whitespace.tokens(
          "allow-duplicate-names byte-order-mark escape-uri-attributes include-content-type indent"
              + " omit-xml-declaration standalone undeclare-prefixes");
  private static final List<String> NAME_LISTS =
      List.of("cdata-section-elements", "suppress-indentation");
  private static final List<String> METHODS = List.of("method", "json-node-output-method");
  private static final List<String> TEXTS =
      Whitespace.tokens(
          "doctype-public doctype-system encoding html-version item-separator media-type normalization-form version");

  private OutputSettings() {}

  /** Whether there is a parameter of this name that a text can give. */
  public static boolean isParameter(String name) {
    return FLAGS.contains(name)
        || NAME_LISTS.contains(name)
        || METHODS.contains(name)
        || TEXTS.contains(name);
  }

  /**
   * Sets a parameter. {@code uris} gives a prefix's URI, or for the empty one the default
   * namespace.
   */
  public static void set(
      OutputProperties properties,
      String name,
      String text,
      UnaryOperator<String> uris,
      String errorCode) {
    String value = Whitespace.trim(text);
    boolean valid = true;
    if (NAME_LISTS.contains(name)) {
      for (String token : Whitespace.tokens(value)) {
        String uri =
            token.startsWith("Q{")
                ? token.substring(2, Math.max(2, token.indexOf('}')))
                : uris.apply(QName.prefixOf(token));
        String local =
            token.substring(
                Math.max(token.indexOf('}'), token.startsWith("Q{") ? 0 : token.indexOf(':')) + 1);
        valid &=
            XmlChars.isNcName(local)
                && (token.startsWith("Q{") || token.equals(local) || !uri.isEmpty());
        properties.addName(name, new QName("", uri, local));
      }
    } else if (METHODS.contains(name)) {
      value = value.startsWith("Q{}") ? value.substring(3) : value;
      valid =
          List.of("xml", "html", "xhtml", "text").contains(value)
              || (name.equals("method") && List.of("json", "adaptive").contains(value));
      properties.set(name, value);
    } else {
      valid = isValid(name, value);
      properties.set(name, name.equals("item-separator") ? text : value);
    }
    if (!valid) {
      throw new XdmError(
          errorCode,
          XdmError.quote(text) + " is not a value of the serialization parameter '" + name + "'");
    }
  }

  private static boolean isValid(String name, String value) {
    if (FLAGS.contains(name)) {
      return Parameters.truth(value) != null || (name.equals("standalone") && value.equals("omit"));
    }
    return switch (name) {
      case "html-version" -> Casts.parse(value, AtomicType.DECIMAL) != null;
      case "doctype-system" -> value.indexOf('"') < 0 || value.indexOf('\'') < 0;
      case "doctype-public" ->
          Utf8.percentEncode(value, c -> "\"&<>[\\]^`{|}~".indexOf(c) < 0).equals(value);
      default -> true;
    };
  }

  /** Reads an {@code output:serialization-parameters} element. */
  public static OutputProperties fromElement(Node root) {
    OutputProperties properties = new OutputProperties();
    Set<QName> seen = new HashSet<>();
    for (Node child : parts(root)) {
      QName name = child.requireName();
      if (!seen.add(name)) {
        throw new XdmError(
            "SEPM0019", "the serialization parameter " + name.lexical() + " is given twice");
      }
      if (name.is(NAMESPACE, CHARACTER_MAPS)) {
        readCharacterMap(child, properties);
      } else if (name.uri().equals(NAMESPACE)
          && isParameter(name.local())
          && parts(child, "value").isEmpty()) {
        set(
            properties,
            name.local(),
            required(child, "value"),
            child.namespaces()::uriOf,
            "SEPM0017");
      } else if (name.uri().equals(NAMESPACE) || name.uri().isEmpty()) {
        throw malformed(child);
      }
    }
    return properties;
  }

  private static void readCharacterMap(Node element, OutputProperties properties) {
    for (Node mapping : parts(element)) {
      String character = required(mapping, "character");
      if (!mapping.requireName().is(NAMESPACE, "character-map")
          || !isOneCharacter(character)
          || !parts(mapping, "character", "map-string").isEmpty()) {
        throw malformed(mapping);
      }
      if (properties.characterMap().put(character.codePointAt(0), required(mapping, "map-string"))
          != null) {
        throw new XdmError(
            "SEPM0018", "the character " + XdmError.quote(character) + " is mapped twice");
      }
    }
  }

  private static boolean isOneCharacter(String text) {
    return text.codePointCount(0, text.length()) == 1;
  }

  /** The child elements of an element that may have no attributes without a namespace but these. */
  private static List<Node> parts(Node element, String... attributes) {
    List<String> allowed = Arrays.asList(attributes);
    if (!element.walkAttributes(
        NodeTest.inNamespace(NodeKind.ATTRIBUTE, ""),
        attribute -> allowed.contains(attribute.requireName().local()))) {
      throw malformed(element);
    }
    List<Node> children = new ArrayList<>();
    element.walkChildren(NodeTest.of(NodeKind.ELEMENT), children::add);
    return children;
  }

  private static String required(Node element, String attribute) {
    String value = element.attributeValue(QName.of(attribute));
    if (value == null) {
      throw malformed(element);
    }
    return value;
  }

  private static XdmError malformed(Node element) {
    return new XdmError(
        "SEPM0017",
        "the element "
            + element.requireName().lexical()
            + " is not valid among serialization parameters");
  }

  /** Reads the map of {@code fn:serialize}. */
  public static OutputProperties fromMap(MapItem map) {
    OutputProperties properties = new OutputProperties();
    Options options = new Options(map);
    for (MapItem.Entry entry : map.entries()) {
      String name = entry.key() instanceof StringValue ? entry.key().stringValue() : "";
      Sequence value =
          name.equals(CHARACTER_MAPS) || isParameter(name) ? options.get(name, typeOf(name)) : null;
      for (Item item : value == null ? Sequence.empty() : value) {
        if (item instanceof MapItem characters) {
          readCharacterMap(characters, properties);
        } else {
          String text =
              item instanceof QNameValue qName
                  ? "Q{" + qName.name().uri() + "}" + qName.name().local()
                  : item.stringValue();
          set(properties, name, text, prefix -> "", "SEPM0016");
        }
      }
    }
    return properties;
  }

  private static SequenceType typeOf(String name) {
    if (NAME_LISTS.contains(name)) {
      return new SequenceType(SimpleType.of(AtomicType.QNAME), 0, SequenceType.MANY);
    }
    if (name.equals(CHARACTER_MAPS)) {
      SimpleType string = SimpleType.of(AtomicType.STRING);
      return new SequenceType(new MapType(string, SequenceType.one(string)), 0, 1);
    }
    AtomicType type =
        FLAGS.contains(name)
            ? AtomicType.BOOLEAN
            : METHODS.contains(name)
                ? AtomicType.ANY_ATOMIC
                : name.equals("html-version") ? AtomicType.DECIMAL : AtomicType.STRING;
    return new SequenceType(SimpleType.of(type), 0, 1);
  }

  private static void readCharacterMap(MapItem characters, OutputProperties properties) {
    for (MapItem.Entry entry : characters.entries()) {
      String character = entry.key().stringValue();
      if (!isOneCharacter(character)) {
        throw new XdmError("SEPM0016", "a character map cannot map " + XdmError.quote(character));
      }
      properties.characterMap().put(character.codePointAt(0), entry.value().get(0).stringValue());
    }
  }
}
