package understudy.xslt.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import understudy.expr.Expr;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;
import understudy.xslt.instruction.Arguments;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Routine;
import understudy.xslt.run.Rule;

/** What the instructions that call templates have in common. */
public final class CallSyntax {
  private CallSyntax() {}

  public static Arguments arguments(StyleElement element, BlockBuilder block, boolean canTunnel) {
    List<Arguments.Argument> arguments = new ArrayList<>();
    for (StyleElement argument : element.children("with-param")) {
      boolean tunnel = canTunnel && argument.flag("tunnel", false);
      arguments.add(
          new Arguments.Argument(
              argument.qName("name"),
              tunnel,
              element.dialect().constructors().value(argument, block)));
    }
    return new Arguments(
        arguments.toArray(new Arguments.Argument[0]),
        element.location(),
        element.is("call-template") && endsTemplate(element));
  }

  /** Whether nothing is left for its template to do once an instruction is done. */
  private static boolean endsTemplate(StyleElement element) {
    StyleElement parent = Objects.requireNonNull(element.parent());
    List<StyleNode> siblings = parent.content();
    boolean isLast =
        parent.is("choose")
            || (siblings.get(siblings.size() - 1) instanceof StyleElement last
                && last.node().equals(element.node()));
    if (!isLast || parent.is("template")) {
      return isLast && parent.attribute("as") == null;
    }
    return (parent.is("if") || parent.is("choose") || parent.is("when") || parent.is("otherwise"))
        && endsTemplate(parent);
  }

  /** What {@code xsl:apply-templates} applies templates to. */
  public static Expr selection(StyleElement element, Expr children) {
    Expr select = element.optionalExpression("select");
    return ControlSyntax.sorted(element, select == null ? children : select);
  }

  public static XdmError unknownTemplate(StyleElement element, QName name) {
    return element.error("XTSE0650", "there is no template named " + name);
  }

  /** Adds a template's rules to a mode. */
  public static void addRules(
      StyleElement template, List<Pattern> patterns, Routine body, Mode mode) {
    String written = template.attribute("priority", "");
    double priority =
        template.dialect().running().conversions().stringToNumber(written.replace("+", ""));
    for (int i = 0; i < patterns.size(); i++) {
      Pattern pattern = patterns.get(i);
      double actual = Double.isNaN(priority) ? pattern.priority() : priority;
      mode.add(
          new Rule(
              pattern,
              body,
              template.precedence(),
              actual,
              template.order() + (Double.isNaN(priority) ? i / (double) patterns.size() : 0)));
    }
  }

  /** A module that is one literal result element is a template for the document node. */
  public static void simplifiedModule(StyleElement root, Mode mode) {
    BlockBuilder body = new BlockBuilder(root.scope());
    body.addChild(root, root);
    Routine template = new Routine();
    template.define(body.build(), root.slots());
    addRules(root, root.dialect().expressions().pattern(root, "/"), template, mode);
  }
}
