package understudy.xslt.v3.declaration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Mode;
import understudy.xslt.v3.check.AttributeChecks;
import understudy.xslt.v3.check.Hints;

/** {@code xsl:mode}, and the names by which templates and instructions refer to modes. */
public final class Modes {
  private static final StateKey<Map<QName, MergedAttributes>> DECLARED =
      new StateKey<>(LinkedHashMap::new);
  private static final StateKey<Map<QName, String>> ACCEPTED = new StateKey<>(HashMap::new);
  private static final StateKey<Set<QName>> WITH_RULES = new StateKey<>(HashSet::new);
  private static final List<String> ATTRIBUTES =
      Whitespace.tokens(
          "streamable on-no-match on-multiple-match warning-on-no-match warning-on-multiple-match typed visibility");

  private Modes() {}

  /** Whether some template rule names the mode. */
  public static boolean hasRules(Compiler compiler, QName name) {
    return compiler.state(WITH_RULES).contains(name);
  }

  /** The package's own {@code xsl:mode} declarations. */
  public static Map<QName, MergedAttributes> declared(Compiler compiler) {
    return compiler.state(DECLARED);
  }

  /** The modes of used packages, with the visibility that they have there. */
  public static Map<QName, String> accepted(Compiler compiler) {
    return compiler.state(ACCEPTED);
  }

  public static void declare(StyleElement element) {
    QName name = element.attribute("name") == null ? Mode.UNNAMED : element.qName("name");
    if (name == Mode.UNNAMED && !element.attribute("visibility", "private").equals("private")) {
      throw element.error("XTSE0020", "the unnamed mode is always private");
    }
    Compiler compiler = element.compiler();
    MergedAttributes settings =
        declared(compiler).computeIfAbsent(name, unused -> new MergedAttributes());
    if (settings.source("name") == null) {
      compiler.define(
          () -> BuiltInRules.configure(compiler.components().mode(name), name, settings));
    }
    settings.add(element, "name", "");
    for (String attribute : ATTRIBUTES) {
      String value = element.attribute(attribute, "");
      if (!value.isEmpty()) {
        settings.add(
            element,
            attribute,
            element.dialect().reading().isYes(value)
                ? "yes"
                : value.equals("false") || value.equals("0") ? "no" : value);
      }
    }
    if (element.attribute("use-accumulators") != null) {
      compiler.define(
          () ->
              settings.add(
                  element, "use-accumulators", sortedNames(Accumulators.namesUsedBy(element))));
    }
    compiler.afterDefinitions(() -> settings.refuseConflicts("XTSE0545"));
  }

  private static String sortedNames(Set<QName> names) {
    List<String> expanded = new ArrayList<>();
    names.forEach(name -> expanded.add(name.withPrefix("").toString()));
    Collections.sort(expanded);
    return String.join(" ", expanded);
  }

  /** Gives the built-in rules to the modes that are only mentioned. */
  public static void completeUndeclared(Compiler compiler) {
    compiler.components().mode(Mode.UNNAMED);
    compiler
        .components()
        .modes
        .forEach(
            (name, mode) -> {
              if (!declared(compiler).containsKey(name) && !accepted(compiler).containsKey(name)) {
                BuiltInRules.configure(mode, name, new MergedAttributes());
              }
            });
  }

  /** The name that one token stands for. */
  public static QName name(StyleElement element, String token) {
    if (!token.equals("#default")) {
      return token.equals("#unnamed") ? Mode.UNNAMED : element.expandName(token);
    }
    StyleElement holder = element.holderOf("default-mode");
    String written = holder == null ? "#unnamed" : holder.attribute("default-mode", "");
    return holder == null || written.equals("#unnamed") ? Mode.UNNAMED : holder.expandName(written);
  }

  public static Mode resolve(StyleElement element, String token) {
    QName name = name(element, token);
    Compiler compiler = element.compiler();
    if (AttributeChecks.isReserved(name.uri())) {
      throw element.error("XTSE0080", "the name " + name + " is in a reserved namespace");
    }
    boolean isKnown = declared(compiler).containsKey(name) || accepted(compiler).containsKey(name);
    if (!isKnown && mustBeDeclared(compiler)) {
      throw element.error(
          "XTSE3085",
          "the mode "
              + name
              + " is not declared"
              + Hints.didYouMean(name, declared(compiler).keySet()));
    }
    return compiler.components().mode(name);
  }

  public static boolean mustBeDeclared(Compiler compiler) {
    return compiler.root().is("package") && compiler.root().flag("declared-modes", true);
  }

  /** Visits the modes of a template rule. With {@code #all}, that waits until all are known. */
  static void forEachOf(StyleElement template, Consumer<Mode> action) {
    List<String> tokens = Whitespace.tokens(template.attribute("mode", "#default"));
    Compiler compiler = template.compiler();
    boolean overrides = Objects.requireNonNull(template.parent()).is("override");
    if (tokens.size() == 1 && tokens.contains("#all") && !overrides) {
      compiler.components().mode(Mode.UNNAMED);
      compiler.afterDefinitions(
          () ->
              compiler
                  .components()
                  .modes
                  .forEach(
                      (name, mode) -> {
                        if (!accepted(compiler).containsKey(name)) {
                          action.accept(mode);
                        }
                      }));
      return;
    }
    Set<String> seen = new HashSet<>();
    Set<Mode> modes = new LinkedHashSet<>();
    for (String token : tokens) {
      if (overrides && (token.equals("#all") || name(template, token) == Mode.UNNAMED)) {
        throw template.error("XTSE3440", "a rule in xsl:override must name its modes");
      }
      boolean isName = XmlChars.isQName(token) || token.startsWith("Q{");
      if (!seen.add(token) || !(isName || token.equals("#default") || token.equals("#unnamed"))) {
        throw template.error(
            "XTSE0550", XdmError.quote(token) + " cannot stand in this list of modes");
      }
      checkExtension(template, name(template, token), overrides);
      compiler.state(WITH_RULES).add(name(template, token));
      modes.add(resolve(template, token));
    }
    if (modes.isEmpty()) {
      throw template.error("XTSE0550", "the list of modes is empty");
    }
    modes.forEach(action);
  }

  private static void checkExtension(StyleElement template, QName mode, boolean overrides) {
    String visibility = accepted(template.compiler()).get(mode);
    if (overrides && !"public".equals(visibility)) {
      throw template.error("XTSE3060", "the used package has no public mode " + mode);
    }
    if (!overrides && visibility != null) {
      throw template.error(
          "XTSE3050", "rules for the used package's mode " + mode + " belong in xsl:override");
    }
  }
}
