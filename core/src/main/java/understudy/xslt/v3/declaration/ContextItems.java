package understudy.xslt.v3.declaration;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Context;
import understudy.xdm.Item;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.SequenceType;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Instruction;
import understudy.xslt.v3.context.XsltStaticContext;

/** {@code xsl:context-item} and {@code xsl:global-context-item}. */
public final class ContextItems {
  private static final StateKey<List<StyleElement>> GLOBAL = new StateKey<>(ArrayList::new);

  private ContextItems() {}

  private static List<StyleElement> globalDeclarations(Compiler compiler) {
    return compiler.state(GLOBAL);
  }

  public static void declareGlobal(StyleElement element) {
    SequenceType type = itemType(element, "XTSE3089");
    for (StyleElement other : globalDeclarations(element.compiler())) {
      boolean agrees =
          use(other).equals(use(element))
              && XsltStaticContext.typeOf(other)
                  .toString()
                  .equals(XsltStaticContext.typeOf(element).toString());
      if (other.parent() == element.parent() || !agrees) {
        throw element.error("XTSE3087", "the global context item is already declared, as " + type);
      }
    }
    if (element.compiler().user() != null && use(element).equals("required")) {
      throw element.error("XTTE0590", "a library package cannot require a global context item");
    }
    globalDeclarations(element.compiler()).add(element);
  }

  /** Checks the focus of the global variables, or removes it. */
  public static void applyGlobal(Compiler compiler, Context top) {
    for (StyleElement element : globalDeclarations(compiler)) {
      apply(element, itemType(element, "XTSE3089"), "XTDE3086", top);
    }
  }

  /** The first step of a template. It may remove the focus from the template's own frame. */
  static Instruction ofTemplate(StyleElement element) {
    SequenceType type = itemType(element, "XTSE3088");
    if (element.declaration().attribute("name") == null
        && !element.attribute("use", "required").equals("required")) {
      throw element.error("XTSE0020", "a template without a name always has a context item");
    }
    return (context, out) -> {
      apply(element, type, "XTTE3090", context);
      return null;
    };
  }

  private static String use(StyleElement element) {
    return element.attribute("use", "optional");
  }

  private static SequenceType itemType(StyleElement element, String errorCode) {
    SequenceType type = XsltStaticContext.typeOf(element);
    if (element.attribute("as") != null && use(element).equals("absent")) {
      throw element.error(errorCode, "a context item that is absent cannot have a type");
    }
    if (element.attribute("as") != null && (type.min() != 1 || type.max() != 1)) {
      throw element.error(
          "XTSE0020", "the type of a context item cannot have an occurrence indicator");
    }
    return type;
  }

  private static void apply(
      StyleElement element, SequenceType type, String missingCode, Context context) {
    Item item = context.itemOrNull();
    if (use(element).equals("absent")) {
      context.focusCurrent(null, 0, 0);
    } else if (item != null) {
      Coercion.check(item, type, "XTTE0590", () -> "the context item");
    } else if (use(element).equals("required")) {
      throw element.error(missingCode, "a context item is required, but there is none");
    }
  }
}
