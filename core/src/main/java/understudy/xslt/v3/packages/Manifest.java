package understudy.xslt.v3.packages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Dialect;
import understudy.xslt.compile.Scope;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Routine;
import understudy.xslt.v3.declaration.Modes;
import understudy.xslt.v3.declaration.Templates;

/** What a package exposes, and what it accepts from those that it uses (XSLT 3.0 §3.5). */
public final class Manifest {
  private static final StateKey<Manifest> KEY = new StateKey<>(Manifest::new);

  private final List<StyleElement> uses = new ArrayList<>();
  private final List<StyleElement> exposes = new ArrayList<>();
  private Map<Component.Id, Component> components = new HashMap<>();

  public static Manifest of(Compiler compiler) {
    return compiler.state(KEY);
  }

  public static void register(Vocabulary vocabulary) {
    vocabulary.declaration("use-package", element -> of(element.compiler()).uses.add(element));
    vocabulary.declaration("expose", element -> of(element.compiler()).exposes.add(element));
  }

  /**
   * Whether a caller may start from a component. Outside {@code xsl:package}, only one that says it
   * is private is.
   */
  public static boolean isEntryPoint(Compiler compiler, String kind, QName name, int arity) {
    Component component = of(compiler).components.get(new Component.Id(kind, name, arity));
    if (component == null) {
      return true;
    }
    boolean isImplied =
        !compiler.root().is("package")
            && !kind.equals("function")
            && component.declaration.attribute("visibility") == null;
    return isImplied
        || component.visibility.equals("public")
        || component.visibility.equals("final");
  }

  /** A package's undeclared mode is a way in if it has rules, unless it is exposed as private. */
  public static boolean isEntryMode(Compiler compiler, QName name) {
    Component.Id id = new Component.Id("mode", name, -1);
    if (!compiler.root().is("package") || of(compiler).components.containsKey(id)) {
      return isEntryPoint(compiler, "mode", name, -1);
    }
    Selector exposed =
        Selector.best(Selector.of(of(compiler).exposes, "XTSE3022"), id, each -> true);
    return Modes.hasRules(compiler, name)
        && (exposed == null || !exposed.visibility().equals("private"));
  }

  /** Runs when the package's own declarations are known by name. */
  public void link(Compiler compiler, Supplier<Dialect> dialects) {
    PackageVersion.require(compiler.root().attribute("package-version", "1"), compiler.root());
    components = Component.declaredBy(compiler);
    for (StyleElement use : uses) {
      Compiler used = compiler.forUsedPackage(dialects.get());
      used.compile(locate(use));
      accept(use, of(used).components);
    }
    expose(compiler);
    for (Component component : components.values()) {
      if (compiler.user() == null && component.visibility.equals("abstract")) {
        compiler.afterDefinitions(
            () -> {
              throw component.declaration.error(
                  "XTSE3080", component.id + " is abstract, but this is the top-level package");
            });
      }
    }
  }

  private static Node locate(StyleElement use) {
    Compiler compiler = use.compiler();
    String name = use.attribute("name", "");
    String ranges = use.attribute("package-version", "*");
    if (use.precedence() != compiler.root().precedence()) {
      throw use.error("XTSE3008", "xsl:use-package cannot be in an imported module");
    }
    PackageVersion.require("1", use).isIn(ranges, use);
    for (Compiler user = compiler.user(); user != null; user = user.user()) {
      if (user.root().attribute("name", "").equals(name)) {
        throw use.error("XTSE3005", "the package " + name + " depends on itself");
      }
    }
    return Libraries.find(name, ranges, use);
  }

  private void accept(StyleElement use, Map<Component.Id, Component> offered) {
    Set<Component.Id> overridden = override(use, offered);
    Map<Component.Id, Component> visible = new LinkedHashMap<>(offered);
    visible.values().removeIf(component -> component.visibility.equals("private"));
    List<Selector> selectors = Selector.of(use.children("accept"), "XTSE3032");
    for (Selector selector : selectors) {
      selector.requireMatch(offered.keySet(), "XTSE3030");
      selector.requireMatch(visible.keySet(), "XTSE3040");
      for (Component.Id id : overridden) {
        if (selector.isExact() && selector.matches(id)) {
          throw selector
              .element()
              .error("XTSE3051", id + " is overridden, so it cannot be accepted too");
        }
      }
    }
    for (Component theirs : visible.values()) {
      String visibility =
          overridden.contains(theirs.id) ? "hidden" : acceptedVisibility(theirs, selectors);
      if (!visibility.equals("hidden")) {
        add(
            use,
            new Component(theirs.id, theirs.declaration, theirs.value, visibility),
            "XTSE3050");
        if (theirs.value instanceof Mode) {
          Modes.accepted(use.compiler()).put(theirs.id.name(), theirs.visibility);
        }
      }
    }
  }

  private static String acceptedVisibility(Component theirs, List<Selector> selectors) {
    Selector selector =
        Selector.best(
            selectors,
            theirs.id,
            each -> each.isExact() || canAccept(theirs.visibility, each.visibility()));
    if (selector == null) {
      return theirs.visibility.equals("abstract") ? "hidden" : "private";
    }
    if (!canAccept(theirs.visibility, selector.visibility())) {
      throw selector
          .element()
          .error(
              "XTSE3040",
              theirs.id
                  + " is "
                  + theirs.visibility
                  + ", and cannot become "
                  + selector.visibility());
    }
    return selector.visibility();
  }

  private static boolean canAccept(String offered, String wanted) {
    return wanted.equals("hidden") || wanted.equals(offered) || canNarrow(offered, wanted);
  }

  private static boolean canNarrow(String from, String to) {
    return (from.equals("public") && to.equals("final"))
        || (!from.equals("abstract") && to.equals("private"));
  }

  private Set<Component.Id> override(StyleElement use, Map<Component.Id, Component> offered) {
    Set<Component.Id> overridden = new HashSet<>();
    for (StyleElement group : use.children("override")) {
      for (StyleNode child : group.content()) {
        StyleElement element = ((StyleElement) child).in(Scope.fresh());
        if (element.attribute("name") == null) {
          Templates.define(element, new Routine());
          continue;
        }
        Component.Id id = Component.Id.of(element);
        Component theirs = offered.get(id);
        if (theirs == null) {
          throw element.error("XTSE3058", "the used package does not have " + id);
        }
        overridden.add(id);
        add(
            element,
            Overrides.apply(element, theirs),
            element.is("function") ? "XTSE0770" : "XTSE3055");
      }
    }
    return overridden;
  }

  private void add(StyleElement origin, Component component, String conflictCode) {
    if (components.put(component.id, component) != null) {
      throw origin.error(conflictCode, "this package would have " + component.id + " twice");
    }
    component.addTo(origin.compiler());
  }

  private void expose(Compiler compiler) {
    List<Selector> selectors = Selector.of(exposes, "XTSE3022");
    Map<Component.Id, Component> own = new LinkedHashMap<>(components);
    own.values()
        .removeIf(
            component ->
                component.declaration.compiler() != compiler || component.declaration.is("param"));
    selectors.forEach(selector -> selector.requireMatch(own.keySet(), "XTSE3020"));
    for (Component component : own.values()) {
      String declared = component.declaration.attribute("visibility", "");
      Selector selector =
          Selector.best(selectors, component.id, each -> each.isExact() || declared.isEmpty());
      if (selector == null) {
        continue;
      }
      String wanted = selector.visibility();
      if (!declared.isEmpty() && !wanted.equals(declared) && !canNarrow(declared, wanted)) {
        throw selector
            .element()
            .error(
                "XTSE3010",
                component.id + " is declared " + declared + ", and cannot become " + wanted);
      }
      if (wanted.equals("abstract") && !declared.equals(wanted)) {
        throw selector
            .element()
            .error("XTSE3025", "xsl:expose cannot make " + component.id + " abstract");
      }
      component.visibility = wanted;
    }
    selectors.forEach(Selector::requireArity);
  }
}
