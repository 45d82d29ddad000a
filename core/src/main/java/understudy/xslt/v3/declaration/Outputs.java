package understudy.xslt.v3.declaration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.OutputSettings;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.Whitespace;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.syntax.DeclarationSyntax;
import understudy.xslt.v3.check.ElementRules;
import understudy.xslt.v3.check.Hints;

/** {@code xsl:output} and {@code xsl:character-map}. */
public final class Outputs {
  private static final QName UNNAMED = QName.of("#unnamed");
  private static final StateKey<Map<QName, Definition>> DEFINITIONS = new StateKey<>(HashMap::new);
  private static final StateKey<Map<QName, Components.Declared<StyleElement>>> MAPS =
      new StateKey<>(HashMap::new);
  private static final String USES_MAPS = "use-character-maps";
  private static final String DOCUMENT = "parameter-document";
  private static final List<String> NAME_LISTS =
      Whitespace.tokens("cdata-section-elements suppress-indentation");

  private record Definition(OutputProperties properties, MergedAttributes merged) {}

  private Outputs() {}

  public static void register(Vocabulary vocabulary) {
    vocabulary.declaration("output", Outputs::declare);
    vocabulary.declaration("character-map", Outputs::declareMap);
  }

  private static Map<QName, Definition> definitions(Compiler compiler) {
    return compiler.state(DEFINITIONS);
  }

  private static Map<QName, Components.Declared<StyleElement>> maps(Compiler compiler) {
    return compiler.state(MAPS);
  }

  /** The caller's parameters win, except that its lists of elements add to the stylesheet's. */
  public static OutputProperties withCallers(OutputProperties declared, OutputProperties given) {
    OutputProperties output = declared.overriddenBy(given);
    for (String list : NAME_LISTS) {
      if (given.get(list) != null) {
        declared.names(list).forEach(name -> output.addName(list, name));
      }
    }
    return output;
  }

  /** The named output definition, or null. */
  public static @Nullable OutputProperties named(Compiler compiler, QName name) {
    Definition definition = definitions(compiler).get(name);
    return definition == null ? null : definition.properties;
  }

  private static void declare(StyleElement element) {
    Compiler compiler = element.compiler();
    QName name = element.attribute("name") == null ? UNNAMED : element.qName("name");
    Definition definition =
        definitions(compiler)
            .computeIfAbsent(
                name,
                unused ->
                    new Definition(
                        name == UNNAMED ? compiler.components().output : new OutputProperties(),
                        new MergedAttributes()));
    if (name == UNNAMED && element.attribute("method") != null) {
      compiler.components().outputMethodSource = element;
    }
    compiler.define(
        () -> {
          List<String> attributes = new ArrayList<>(ElementRules.serializationAttributes());
          attributes.add("version");
          for (String attribute : attributes) {
            String value = element.attribute(attribute);
            if (value != null) {
              set(
                  element,
                  attribute,
                  value,
                  definition.properties,
                  attribute.endsWith("method") ? "XTSE1570" : "XTSE0020",
                  compiler.options().resources);
              if (!NAME_LISTS.contains(attribute) && !attribute.equals(USES_MAPS)) {
                definition.merged.add(element, attribute, definition.properties.get(attribute, ""));
              }
            }
          }
        });
    compiler.afterDefinitions(() -> definition.merged.refuseConflicts("XTSE1560"));
  }

  /** Sets a parameter from an attribute of {@code xsl:output} or {@code xsl:result-document}. */
  public static void set(
      StyleElement element,
      String attribute,
      String value,
      OutputProperties properties,
      String errorCode,
      Resources resources) {
    if (attribute.equals(USES_MAPS)) {
      addMaps(element, properties.characterMap(), new ArrayList<>());
    } else if (attribute.equals(DOCUMENT)) {
      Node document =
          resources.document(BaseUri.resolve(Whitespace.trim(value), element.baseUri()));
      properties.setAll(
          OutputSettings.fromElement(Objects.requireNonNull(document.outermostElement())));
    } else if (NAME_LISTS.contains(attribute)) {
      DeclarationSyntax.addNames(element, attribute, value, properties);
    } else if (attribute.equals("build-tree")) {
      properties.set(
          attribute, element.dialect().reading().isYes(Whitespace.trim(value)) ? "yes" : "no");
    } else if (attribute.equals("item-separator") && value.equals("#absent")) {
      properties.remove(attribute);
    } else {
      OutputSettings.set(
          properties, attribute, value, element.node().namespaces()::uriOf, errorCode);
    }
  }

  private static void declareMap(StyleElement element) {
    Components.declare(
        maps(element.compiler()), element.qName("name"), element, element, "XTSE1580");
    element.compiler().define(() -> checkMaps(element));
  }

  /** Throws unless the character maps that an element uses exist, and none uses itself. */
  public static void checkMaps(StyleElement user) {
    addMaps(user, new HashMap<>(), new ArrayList<>());
  }

  private static void addMaps(
      StyleElement user, Map<Integer, String> characters, List<StyleElement> open) {
    if (open.contains(user)) {
      throw user.error("XTSE1600", "the character map uses itself");
    }
    open.add(user);
    Map<QName, Components.Declared<StyleElement>> maps = maps(user.compiler());
    for (String token : Whitespace.tokens(user.attribute(USES_MAPS, ""))) {
      Components.Declared<StyleElement> map = maps.get(user.expandName(token));
      if (map == null) {
        throw user.error(
            "XTSE1590",
            "there is no character map named " + token + Hints.didYouMean(token, maps.keySet()));
      }
      addMaps(map.element(), characters, open);
    }
    for (StyleElement entry : user.children("output-character")) {
      characters.put(entry.required("character").codePointAt(0), entry.required("string"));
    }
    open.remove(user);
  }
}
