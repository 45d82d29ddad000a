package understudy.xslt.v1;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xpath.Grammar;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.pattern.SelectionPattern;
import understudy.xslt.run.Global;
import understudy.xslt.run.Key;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Routine;
import understudy.xslt.run.Transformation;
import understudy.xslt.syntax.CallSyntax;
import understudy.xslt.syntax.DeclarationSyntax;

/** The declarations that later versions of XSLT changed. */
final class Xslt1Declarations {
  private static final String OUTPUT_FLAGS = "indent omit-xml-declaration standalone";
  private static final String OUTPUT_VALUES =
      "method version encoding doctype-public doctype-system media-type";

  private Xslt1Declarations() {}

  static void register(Vocabulary vocabulary) {
    vocabulary.declaration("decimal-format", Xslt1Declarations::decimalFormat);
    vocabulary.declaration("template", Xslt1Declarations::template);
    vocabulary.declaration("variable", Xslt1Declarations::global);
    vocabulary.declaration("param", Xslt1Declarations::global);
    vocabulary.declaration("key", Xslt1Declarations::key);
    for (String name :
        Whitespace.tokens(
            "attribute-set decimal-format namespace-alias strip-space preserve-space")) {
      ignoreFaults(vocabulary, name);
    }
    vocabulary.declaration("output", Xslt1Declarations::output);
  }

  /** Chrome carries on past a faulty declaration of these kinds. */
  private static void ignoreFaults(Vocabulary vocabulary, String name) {
    Vocabulary.DeclarationSyntax strict =
        Objects.requireNonNull(vocabulary.findDeclaration(Vocabulary.xsl(name)));
    vocabulary.declaration(
        name,
        element -> {
          try {
            strict.declare(element);
          } catch (XdmError ignored) {
            // Whatever came before the fault stands.
          }
        });
  }

  private static void template(StyleElement element) {
    Routine template = new Routine();
    Compiler compiler = element.compiler();
    if (element.parent() == null) {
      compiler.define(
          () -> CallSyntax.simplifiedModule(element, compiler.components().mode(Mode.UNNAMED)));
      return;
    }
    if (element.attribute("name") != null) {
      Components.declare(
          compiler.components().templates, element.qName("name"), element, template, "XTSE0660");
    } else if (element.attribute("match") == null) {
      throw element.error("XTSE0500", "xsl:template needs a name or a match attribute");
    }
    compiler.define(
        () -> {
          refuseVariables(element);
          CallSyntax.addRules(
              element, element.pattern("match"), template, Xslt1Instructions.mode(element));
          template.define(element.branch(), element.slots());
        });
  }

  private static void refuseVariables(StyleElement template) {
    String pattern = template.attribute("match", "");
    char quote = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '$' && quote == 0 && !ChromeChecks.isForwardsCompatible(template)) {
        throw new XdmError("XTSE0340", "in XSLT 1.0 a template's pattern cannot use a variable")
            .at(template.location().within(pattern, i));
      }
      quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') ? c : quote;
    }
  }

  private static void global(StyleElement element) {
    Compiler compiler = element.compiler();
    QName name = element.qName("name");
    Components.Declared<Global> overridden = compiler.components().globals.get(name);
    Global global = overridden == null ? compiler.newGlobal(name) : overridden.value();
    if (element.is("param") || (overridden != null && overridden.element().is("param"))) {
      // Chrome lets a parameter be declared twice.
      compiler.components().globals.remove(name);
    }
    Components.declare(compiler.components().globals, name, element, global, "XTSE0630");
    compiler.define(
        () -> {
          Function<Context, Sequence> initializer = DeclarationSyntax.initializer(element);
          global.define(
              top -> {
                Sequence given =
                    element.is("param")
                        ? Transformation.of(top).invocation().parameters.get(name)
                        : null;
                return given != null ? given : initializer.apply(top);
              });
        });
  }

  private static void key(StyleElement element) {
    Key key =
        element
            .compiler()
            .components()
            .keys
            .computeIfAbsent(
                element.qName("name"), unused -> new Key(Xslt1Declarations::keyStrings));
    element.required("match");
    element
        .compiler()
        .define(
            () -> {
              Expr use = element.expression("use");
              keyPatterns(element).forEach(pattern -> key.add(pattern, use, element.slots()));
            });
  }

  /** Chrome runs a key's pattern as a path, so {@code ./item} or any other will do. */
  private static List<Pattern> keyPatterns(StyleElement key) {
    try {
      return key.pattern("match");
    } catch (XdmError notAPattern) {
      String path = key.attribute("match", "");
      List<Pattern> patterns = new ArrayList<>();
      Grammar grammar = key.dialect().expressions().grammar();
      patterns.add(
          new SelectionPattern(
              null, grammar.parse(path.startsWith("/") ? path : "//" + path, key)));
      return patterns;
    }
  }

  private static void keyStrings(Sequence value, Context context, Consumer<String> out) {
    for (int i = 0, size = value.size(); i < size; i++) {
      out.accept(context.conversions().string(value.get(i)));
    }
  }

  private static void output(StyleElement element) {
    Components components = element.compiler().components();
    for (String name : Whitespace.tokens(OUTPUT_FLAGS + " " + OUTPUT_VALUES)) {
      String value = element.attribute(name);
      if (value == null) {
        continue;
      }
      if (Whitespace.tokens(OUTPUT_FLAGS).contains(name)
          && !value.equals("yes")
          && !value.equals("no")) {
        throw element.error("XTSE0020", name + " must be yes or no, not " + XdmError.quote(value));
      }
      if (!name.equals("method")) {
        components.output.set(name, value);
      } else if (value.indexOf(':') > 0) {
        throw element.error(
            "XTSE1570", "the output method " + XdmError.quote(value) + " is not available");
      } else {
        method(element, value, components);
      }
    }
    String cdata = "cdata-section-elements";
    // Chrome ignores the lists of imported modules.
    if (element.precedence() == element.compiler().root().precedence()) {
      DeclarationSyntax.addNames(element, cdata, element.attribute(cdata, ""), components.output);
    }
  }

  /** A method that is not known undoes an earlier declaration, though not an imported one. */
  private static void method(StyleElement output, String name, Components components) {
    StyleElement source = components.outputMethodSource;
    if (source != null && source.precedence() != output.precedence()) {
      components.importedMethodSource = source;
    }
    boolean isKnown = name.equals("xml") || name.equals("html") || name.equals("text");
    source = isKnown ? output : components.importedMethodSource;
    components.outputMethodSource = source;
    if (source == null) {
      components.output.remove("method");
    } else {
      components.output.set("method", source.required("method"));
    }
  }

  /** Of a name, the first declaration counts. An imported module cannot set the default format. */
  private static void decimalFormat(StyleElement element) {
    Compiler compiler = element.compiler();
    boolean counts =
        element.attribute("name") == null
            ? element.precedence() == compiler.root().precedence()
            : !compiler.components().decimalFormats.containsKey(element.qName("name"));
    if (counts) {
      DeclarationSyntax.decimalFormat(element);
    }
  }
}
