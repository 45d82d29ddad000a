package understudy.xslt.syntax;

import java.util.HashMap;
import java.util.function.Function;
import understudy.expr.Context;
import understudy.expr.DecimalSymbols;
import understudy.expr.Expr;
import understudy.expr.path.Step;
import understudy.serialize.OutputProperties;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.run.Block;
import understudy.xslt.run.Transformation;
import understudy.xslt.run.Work;

/** The declarations that all versions share, and the parts that the others have in common. */
public final class DeclarationSyntax {
  private DeclarationSyntax() {}

  public static void register(Vocabulary vocabulary) {
    vocabulary.declaration("attribute-set", AttributeSet::declare);
    vocabulary.declaration("namespace-alias", DeclarationSyntax::namespaceAlias);
    vocabulary.declaration("strip-space", DeclarationSyntax::space);
    vocabulary.declaration("preserve-space", DeclarationSyntax::space);
    vocabulary.declaration("decimal-format", DeclarationSyntax::decimalFormat);
  }

  private static void namespaceAlias(StyleElement element) {
    element
        .compiler()
        .components()
        .aliases
        .put(binding(element, "stylesheet-prefix").uri(), binding(element, "result-prefix"));
  }

  public static Namespaces binding(StyleElement alias, String attribute) {
    String written = Whitespace.trim(alias.required(attribute));
    String prefix = written.equals("#default") ? "" : written;
    String uri = alias.node().namespaces().uriOf(prefix);
    if (uri.isEmpty() && !prefix.isEmpty()) {
      throw alias.error("XTSE0812", "the prefix " + XdmError.quote(prefix) + " is not declared");
    }
    return Namespaces.NONE.with(prefix, uri);
  }

  private static void space(StyleElement element) {
    for (String token : Whitespace.tokens(element.required("elements"))) {
      Expr parsed = element.dialect().expressions().grammar().parse(token, element);
      if (parsed instanceof Step step) {
        element
            .compiler()
            .components()
            .spaceRules
            .add(step.test(), element.is("strip-space"), element.precedence().rank());
      }
    }
  }

  public static void decimalFormat(StyleElement element) {
    QName name = element.attribute("name") == null ? null : element.qName("name");
    DecimalSymbols format =
        element
            .compiler()
            .components()
            .decimalFormats
            .computeIfAbsent(name, unused -> new DecimalSymbols(new HashMap<>()));
    for (String property : DecimalSymbols.properties()) {
      String value = element.attribute(property);
      if (value != null) {
        format.declared().put(property, value);
      }
    }
  }

  /** Compiles the value of a global variable, which runs in a frame of its own. */
  public static Function<Context, Sequence> initializer(StyleElement element) {
    int slot = element.slots().allocate();
    Block steps = ControlSyntax.defaultValue(element, slot);
    int slots = element.slots().count();
    return top -> {
      Context frame = top.frame(slots, top.extension());
      // The steps bind slots and write nothing.
      Work.complete(steps.run(frame, Transformation.of(top).newDocument(TreeInfo.UNKNOWN)));
      return frame.local(slot);
    };
  }

  /** Adds the names in an attribute of {@code xsl:output} to the parameter of the same name. */
  public static void addNames(
      StyleElement element, String attribute, String names, OutputProperties output) {
    for (String token : Whitespace.tokens(names)) {
      output.addName(
          attribute,
          element.expandOrFail(token, element.node().namespaces().uriOf(""), "XTSE0280"));
    }
  }
}
