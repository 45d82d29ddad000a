package understudy.xslt.v3.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.Whitespace;
import understudy.xslt.compile.StyleElement;

/** The syntax of every element of XSLT 3.0, in the notation of {@link ElementRule}. */
public final class ElementRules {
  /** The attributes that any element may have. */
  static final String STANDARD =
      "default-collation default-mode default-validation=preserve|strip|lax|strict exclude-result-prefixes"
          + " expand-text=flag extension-element-prefixes use-when version xpath-default-namespace";

  private static final String BODY = "...*";
  private static final String VALIDATION = " validation=strict|lax|preserve|strip type=name";
  private static final String VISIBILITY = " visibility=public|private|final|abstract";
  private static final String COMPONENTS =
      "component!=template|function|attribute-set|variable|mode|* names!";
  private static final String SORTING =
      "select lang~ order~ascending|descending collation~ case-order~upper-first|lower-first data-type~";
  private static final String SERIALIZATION =
      " allow-duplicate-names~flag build-tree~flag byte-order-mark~flag cdata-section-elements~"
          + " doctype-public~ doctype-system~ encoding~ escape-uri-attributes~flag html-version~decimal"
          + " include-content-type~flag indent~flag item-separator~ json-node-output-method~ media-type~"
          + " method~ normalization-form~ omit-xml-declaration~flag parameter-document~"
          + " standalone~yes|no|true|false|1|0|omit suppress-indentation~ undeclare-prefixes~flag"
          + " use-character-maps";
  private static final String MODULE =
      "id version! input-type-annotations=preserve|strip|unspecified";

  private final Map<String, String[]> written = new HashMap<>();
  private final StringMap<ElementRule> parsed = StringMap.create();
  private final Set<String> instructions = new HashSet<>();
  private final Set<String> declarations = new HashSet<>();

  final ElementRule literalElement =
      ElementRule.parse(
          STANDARD + " inherit-namespaces=flag use-attribute-sets" + VALIDATION, BODY);

  private static @Nullable ElementRules shared;

  public static ElementRules shared() {
    if (shared == null) {
      shared = new ElementRules();
    }
    return shared;
  }

  private ElementRules() {
    addDeclarations();
    addInstructions();
    addParts();
  }

  private void addDeclarations() {
    declaration("accumulator", "name!=name initial-value! as streamable=flag", "accumulator-rule+");
    declaration(
        "attribute-set",
        "name!=name use-attribute-sets streamable=flag" + VISIBILITY,
        "attribute*");
    declaration("character-map", "name!=name use-character-maps", "output-character*");
    declaration(
        "decimal-format",
        "name=name decimal-separator=char grouping-separator=char infinity minus-sign=char NaN"
            + " exponent-separator=char percent=char per-mille=char zero-digit=char digit=char"
            + " pattern-separator=char",
        "");
    declaration("expose", COMPONENTS + " visibility!=public|private|final|abstract", "");
    declaration(
        "function",
        "name!=name as streamability override-extension-function=flag override=flag cache=flag"
            + " new-each-time=yes|true|1|no|false|0|maybe"
            + VISIBILITY,
        "param* " + BODY);
    declaration("global-context-item", "as use=required|optional|absent", "");
    declaration("import", "href!", "");
    declaration("import-schema", "namespace schema-location", BODY);
    declaration("include", "href!", "");
    declaration("key", "name!=name match! use composite=flag collation", BODY);
    declaration(
        "mode",
        "name=name streamable=flag use-accumulators on-multiple-match=use-last|fail"
            + " on-no-match=deep-copy|shallow-copy|deep-skip|shallow-skip|text-only-copy|fail"
            + " warning-on-no-match=flag warning-on-multiple-match=flag visibility=public|private|final"
            + " typed=yes|no|true|false|1|0|strict|lax|unspecified",
        "");
    declaration("namespace-alias", "stylesheet-prefix! result-prefix!", "");
    declaration("output", "name=name" + SERIALIZATION.replace('~', '='), "");
    declaration("param", "name!=name select as required=flag tunnel=flag static=flag", BODY);
    declaration("preserve-space", "elements!", "");
    declaration("strip-space", "elements!", "");
    declaration(
        "template",
        "match name=name priority mode as" + VISIBILITY,
        "context-item? param* " + BODY);
    declaration("use-package", "name! package-version", "accept|override*");
    declaration("variable", "name!=name select as static=flag" + VISIBILITY, BODY);
    instructions.add("variable");
  }

  private void addInstructions() {
    String newElement = " inherit-namespaces=flag use-attribute-sets" + VALIDATION;
    instruction(
        "analyze-string",
        "select! regex!~ flags~",
        "matching-substring? non-matching-substring? fallback*");
    instruction("apply-imports", "", "with-param*");
    instruction("apply-templates", "select mode", "sort|with-param*");
    instruction("assert", "test! select error-code~", BODY);
    instruction("attribute", "name!~ namespace~ select separator~" + VALIDATION, BODY);
    instruction("call-template", "name!=name", "with-param*");
    instruction("choose", "", "when+ otherwise?");
    instruction("copy", "select copy-namespaces=flag" + newElement, BODY);
    instruction("copy-of", "select! copy-accumulators=flag copy-namespaces=flag" + VALIDATION, "");
    instruction("document", VALIDATION, BODY);
    instruction("element", "name!~ namespace~" + newElement, BODY);
    instruction(
        "evaluate",
        "xpath! as base-uri~ with-params context-item namespace-context schema-aware~flag",
        "with-param|fallback*");
    instruction("fallback", "", BODY);
    instruction("for-each", "select!", "sort* " + BODY);
    instruction(
        "for-each-group",
        "select! group-by group-adjacent group-starting-with group-ending-with composite=flag collation~",
        "sort* " + BODY);
    instruction("fork", "", "fallback|sequence|for-each-group*");
    instruction("if", "test!", BODY);
    instruction("iterate", "select!", "param* on-completion? " + BODY);
    instruction("map", "", BODY);
    instruction("map-entry", "key! select", BODY);
    instruction("merge", "", "merge-source+ merge-action? fallback*");
    instruction("message", "select terminate~flag error-code~", BODY);
    instruction("namespace", "name!~ select", BODY);
    instruction("next-iteration", "", "with-param*");
    instruction("next-match", "", "with-param|fallback*");
    instruction(
        "number",
        "value select level=single|multiple|any count from format~ lang~ letter-value~alphabetic|traditional"
            + " ordinal~ start-at~ grouping-separator~ grouping-size~",
        "");
    instruction("perform-sort", "select", "sort+ " + BODY);
    instruction("processing-instruction", "name!~ select", BODY);
    instruction(
        "result-document", "format~ href~ output-version~" + VALIDATION + SERIALIZATION, BODY);
    instruction("source-document", "href!~ streamable=flag use-accumulators" + VALIDATION, BODY);
    instruction("text", "disable-output-escaping=flag", "#text*");
    instruction("try", "select rollback-output=flag", BODY + " catch+ catch|fallback*");
    instruction("value-of", "select separator~ disable-output-escaping=flag", BODY);
    instruction("where-populated", "", BODY);
    for (String name : Whitespace.tokens("break comment on-empty on-non-empty sequence")) {
      instruction(name, "select", BODY);
    }
  }

  private void addParts() {
    part("stylesheet", MODULE, "");
    part("transform", MODULE, "");
    part("package", MODULE + " name package-version declared-modes=flag", "");
    part("accept", COMPONENTS + " visibility!=public|private|final|abstract|hidden", "");
    part("accumulator-rule", "match! phase=start|end select", BODY);
    part("catch", "errors select", BODY);
    part("context-item", "as use=required|optional|absent", "");
    part("merge-key", SORTING, BODY);
    part(
        "merge-source",
        "name=ncname for-each-item for-each-source select! streamable=flag use-accumulators"
            + " sort-before-merge=flag"
            + VALIDATION,
        "merge-key+");
    part("on-completion", "select", BODY);
    part("output-character", "character!=char string!", "");
    part("override", "", "template|function|variable|param|attribute-set*");
    part("sort", SORTING + " stable~flag", BODY);
    part("when", "test!", BODY);
    part("with-param", "name!=name select as tunnel=flag", BODY);
    for (String name :
        Whitespace.tokens("matching-substring non-matching-substring merge-action otherwise")) {
      part(name, "", BODY);
    }
  }

  private void declaration(String name, String attributes, String content) {
    declarations.add(name);
    part(name, attributes, content);
  }

  private void instruction(String name, String attributes, String content) {
    instructions.add(name);
    part(name, attributes, content);
  }

  private void part(String name, String attributes, String content) {
    written.put(name, new String[] {attributes, content});
  }

  @Nullable ElementRule find(String name) {
    ElementRule rule = parsed.get(name);
    String[] notation = rule == null ? written.get(name) : null;
    if (notation != null) {
      rule = ElementRule.parse(STANDARD + " " + notation[0], notation[1]);
      parsed.put(name, rule);
    }
    return rule;
  }

  public Set<String> names() {
    return written.keySet();
  }

  boolean isInstruction(String name) {
    return instructions.contains(name);
  }

  boolean isDeclaration(String name) {
    return declarations.contains(name);
  }

  /** The attributes of {@code xsl:output} that are serialization parameters as they stand. */
  public static Set<String> serializationAttributes() {
    return ElementRule.parse(SERIALIZATION, "").attributes().keySet();
  }

  /** Throws if the value of a value template, once known, is not one that the attribute allows. */
  public void checkEffectiveValue(StyleElement element, String attribute, String value) {
    ElementRule rule = find(element.name().local());
    ElementRule.AttributeRule allowed = rule == null ? null : rule.attributes().get(attribute);
    if (allowed != null) {
      AttributeChecks.checkValue(element, attribute, value, allowed.type(), "XTDE0030");
    }
  }
}
