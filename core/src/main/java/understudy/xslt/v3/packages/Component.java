package understudy.xslt.v3.packages;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import understudy.xdm.QName;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Global;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Routine;
import understudy.xslt.v3.context.StylesheetFunction;
import understudy.xslt.v3.declaration.Modes;

/** A named template, function, variable, attribute set or mode, as one package sees it. */
final class Component {
  /** What makes two components homonymous. Only a function has an arity; the others have -1. */
  record Id(String kind, QName name, int arity) {
    static Id of(StyleElement declaration) {
      String kind = declaration.is("param") ? "variable" : declaration.name().local();
      return new Id(
          kind,
          declaration.qName("name"),
          kind.equals("function") ? declaration.children("param").size() : -1);
    }

    @Override
    public String toString() {
      return "the " + kind + " " + name + (arity < 0 ? "" : "#" + arity);
    }
  }

  final Id id;
  final StyleElement declaration;

  /**
   * A {@link Routine}, {@link StylesheetFunction}, {@link Global}, {@link AttributeSet} or {@link
   * Mode}.
   */
  final Object value;

  String visibility;

  Component(Id id, StyleElement declaration, Object value, String visibility) {
    this.id = id;
    this.declaration = declaration;
    this.value = value;
    this.visibility = visibility;
  }

  /** The components that a package declares itself. */
  static Map<Id, Component> declaredBy(Compiler compiler) {
    Map<Id, Component> all = new LinkedHashMap<>();
    BiConsumer<StyleElement, Object> add =
        (declaration, value) ->
            all.put(
                Id.of(declaration),
                new Component(
                    Id.of(declaration), declaration, value, declaredVisibility(declaration)));
    Components components = compiler.components();
    components
        .templates
        .values()
        .forEach(declared -> add.accept(declared.element(), declared.value()));
    components
        .globals
        .values()
        .forEach(declared -> add.accept(declared.element(), declared.value()));
    components.attributeSets.values().forEach(set -> add.accept(set.declarations().get(0), set));
    StylesheetFunction.table(compiler)
        .values()
        .forEach(declared -> add.accept(declared.element(), declared.value()));
    Modes.declared(compiler)
        .forEach(
            (name, settings) -> {
              if (name != Mode.UNNAMED) {
                StyleElement source = settings.source("visibility");
                add.accept(
                    source != null ? source : Objects.requireNonNull(settings.source("name")),
                    components.mode(name));
              }
            });
    return all;
  }

  static String declaredVisibility(StyleElement declaration) {
    boolean isParameter = declaration.is("param") && !declaration.flag("static", false);
    return declaration.attribute("visibility", isParameter ? "public" : "private");
  }

  /** Lets another package's code refer to this component. */
  void addTo(Compiler compiler) {
    Components components = compiler.components();
    if (value instanceof Routine template) {
      components.templates.put(id.name, new Components.Declared<>(declaration, template));
    } else if (value instanceof Global global) {
      components.globals.put(id.name, new Components.Declared<>(declaration, global));
    } else if (value instanceof StylesheetFunction function) {
      StylesheetFunction.table(compiler)
          .put(
              new StylesheetFunction.Key(id.name, id.arity),
              new Components.Declared<>(declaration, function));
    } else if (value instanceof AttributeSet set) {
      components.attributeSets.put(id.name, set);
    } else {
      components.modes.put(id.name, (Mode) value);
    }
  }
}
