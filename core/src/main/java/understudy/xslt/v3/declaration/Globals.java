package understudy.xslt.v3.declaration;

import java.util.function.Function;
import understudy.expr.Context;
import understudy.expr.Fail;
import understudy.expr.Literal;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Global;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.Transformation;
import understudy.xslt.syntax.DeclarationSyntax;
import understudy.xslt.v3.context.StaticPhase;
import understudy.xslt.v3.context.Values;

/** Global variables and parameters. */
public final class Globals {
  private Globals() {}

  public static void declare(StyleElement element) {
    Compiler compiler = element.compiler();
    Global global = compiler.newGlobal(element.qName("name"));
    Components.declare(compiler.components().globals, global.name(), element, global, "XTSE0630");
    define(element, global);
  }

  public static void define(StyleElement element, Global global) {
    if (element.flag("tunnel", false)) {
      throw element.error("XTSE0020", "a global parameter cannot tunnel");
    }
    element
        .compiler()
        .define(
            () -> {
              Function<Context, Sequence> initializer = initializer(element, global.name());
              boolean hasFocus = element.compiler().user() == null;
              global.define(
                  top -> initializer.apply(hasFocus ? top : top.copy().focusCurrent(null, 0, 0)));
            });
  }

  private static Function<Context, Sequence> initializer(StyleElement element, QName name) {
    Sequence constant = StaticPhase.of(element.compiler()).valueOf(element);
    if (constant != null) {
      return top -> constant;
    }
    if (Abstracts.isAbstract(element)) {
      return new Fail(Abstracts.error(element))::evaluate;
    }
    Function<Context, Sequence> byDefault = DeclarationSyntax.initializer(element);
    if (!element.is("param")) {
      return byDefault;
    }
    boolean isMandatory = StaticPhase.isMandatory(element);
    return top -> {
      Sequence given = Transformation.of(top).invocation().parameters.get(name);
      if (given == null && isMandatory) {
        throw StaticPhase.missingValue(element);
      }
      return given == null
          ? byDefault.apply(top)
          : Values.typed(new Literal(given), element, "XTTE0590").evaluate(top);
    };
  }

  /** A required parameter needs a value even if nothing reads it. */
  public static void refuseMissing(Compiler compiler, Invocation invocation) {
    compiler
        .components()
        .globals
        .forEach(
            (name, global) -> {
              StyleElement element = global.element();
              if (element.flag("required", false)
                  && !element.flag("static", false)
                  && !invocation.parameters.containsKey(name)) {
                throw StaticPhase.missingValue(element);
              }
            });
  }
}
