package understudy.xslt.v3.declaration;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.DecimalSymbols;
import understudy.expr.Slots;
import understudy.host.TextHost;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.Evaluate;
import understudy.xslt.run.Instruction;
import understudy.xslt.syntax.DeclarationSyntax;
import understudy.xslt.v3.context.NameTests;

/** The checks that XSLT 3.0 adds to declarations which all versions share. */
public final class Conflicts {
  private static final StateKey<Map<@Nullable QName, MergedAttributes>> FORMATS =
      new StateKey<>(HashMap::new);
  private static final StateKey<MergedAttributes> ALIASES = new StateKey<>(MergedAttributes::new);
  private static final StateKey<MergedAttributes> SPACE = new StateKey<>(MergedAttributes::new);

  private Conflicts() {}

  public static void register(Vocabulary vocabulary) {
    precede(vocabulary, "decimal-format", Conflicts::decimalFormat);
    precede(vocabulary, "namespace-alias", Conflicts::namespaceAlias);
    precede(vocabulary, "strip-space", Conflicts::space);
    precede(vocabulary, "preserve-space", Conflicts::space);
    precede(vocabulary, "attribute-set", Conflicts::attributeSet);
  }

  private static void precede(
      Vocabulary vocabulary, String name, Vocabulary.DeclarationSyntax check) {
    Vocabulary.DeclarationSyntax shared =
        Objects.requireNonNull(vocabulary.findDeclaration(Vocabulary.xsl(name)));
    vocabulary.declaration(
        name,
        element -> {
          check.declare(element);
          shared.declare(element);
        });
  }

  private static void decimalFormat(StyleElement element) {
    Compiler compiler = element.compiler();
    QName name = element.attribute("name") == null ? null : element.qName("name");
    Map<@Nullable QName, MergedAttributes> formats = compiler.state(FORMATS);
    MergedAttributes merged = formats.computeIfAbsent(name, unused -> new MergedAttributes());
    for (String property : DecimalSymbols.properties()) {
      if (element.attribute(property) != null) {
        merged.add(element, property, element.required(property));
      }
    }
    compiler.define(
        () -> {
          merged.refuseConflicts("XTSE1290");
          checkSymbols(element, Objects.requireNonNull(element.decimalFormat(name)));
        });
  }

  private static void checkSymbols(StyleElement element, DecimalSymbols symbols) {
    int zero = symbols.character("zero-digit");
    if (TextHost.HOST.digitValue(zero) != 0) {
      throw element.error("XTSE1295", "zero-digit must be a digit whose value is zero");
    }
    Set<Integer> used = new HashSet<>();
    for (String property :
        Whitespace.tokens(
            "decimal-separator grouping-separator exponent-separator percent per-mille digit pattern-separator")) {
      int symbol = symbols.character(property);
      if (!used.add(symbol) || (symbol >= zero && symbol <= zero + 9)) {
        throw element.error(
            "XTSE1300", "the character of " + property + " has another meaning too");
      }
    }
  }

  private static void namespaceAlias(StyleElement element) {
    MergedAttributes aliases = element.compiler().state(ALIASES);
    aliases.add(
        element,
        DeclarationSyntax.binding(element, "stylesheet-prefix").uri(),
        DeclarationSyntax.binding(element, "result-prefix").uri());
    element.compiler().define(() -> aliases.refuseConflicts("XTSE0810"));
  }

  /** Whether a package has any rule for white space. */
  public static boolean hasSpaceRules(Compiler compiler) {
    return !compiler.state(SPACE).isEmpty();
  }

  private static void space(StyleElement element) {
    MergedAttributes tests = element.compiler().state(SPACE);
    for (String token : Whitespace.tokens(element.required("elements"))) {
      NodeTest test = NameTests.parse(element, token, "XTSE0280");
      QName name =
          Objects.requireNonNull(
              NameTests.nameLike(element, token, element.defaultElementNamespace()));
      String expanded =
          token.startsWith("*")
              ? token
              : "Q{" + name.uri() + "}" + (test.name() == null ? "*" : name.local());
      tests.add(element, expanded, element.name().local());
    }
    element.compiler().define(() -> tests.refuseConflicts("XTSE0270"));
  }

  private static void checkStreamable(StyleElement element) {
    for (String name : Whitespace.tokens(element.attribute("use-attribute-sets", ""))) {
      AttributeSet set =
          Objects.requireNonNull(element.dialect().constructors().attributeSet(element, name));
      for (StyleElement used : set.declarations()) {
        if (!used.flag("streamable", false)) {
          throw element.error(
              "XTSE0730", "a streamable attribute set cannot use " + name + ", which is not");
        }
      }
    }
  }

  private static void attributeSet(StyleElement element) {
    AttributeSet earlier = element.compiler().components().attributeSets.get(element.qName("name"));
    if (earlier != null
        && !earlier
            .declarations()
            .get(0)
            .attribute("visibility", "")
            .equals(element.attribute("visibility", ""))) {
      throw element.error(
          "XTSE0010", "the declarations of an attribute set must have one visibility");
    }
    if (element.flag("streamable", false)) {
      element.compiler().afterDefinitions(() -> checkStreamable(element));
    }
    if (Abstracts.isAbstract(element)) {
      Instruction failure = Evaluate.failing(Abstracts.error(element));
      Map<QName, AttributeSet> sets = element.compiler().components().attributeSets;
      element
          .compiler()
          .afterDefinitions(
              () ->
                  Objects.requireNonNull(sets.get(element.qName("name")))
                      .routine()
                      .define(failure, new Slots()));
    }
  }
}
