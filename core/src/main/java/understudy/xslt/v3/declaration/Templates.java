package understudy.xslt.v3.declaration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Operands;
import understudy.expr.Shape;
import understudy.expr.lazy.Deferred;
import understudy.expr.lazy.Lazy;
import understudy.expr.path.Step;
import understudy.expr.type.Typed;
import understudy.xdm.Axis;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.ApplyOverridden;
import understudy.xslt.instruction.ApplyTemplates;
import understudy.xslt.instruction.Arguments;
import understudy.xslt.instruction.Assign;
import understudy.xslt.instruction.CallTemplate;
import understudy.xslt.instruction.Evaluate;
import understudy.xslt.instruction.Parameter;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Routine;
import understudy.xslt.syntax.CallSyntax;
import understudy.xslt.syntax.ControlSyntax;
import understudy.xslt.v3.check.AttributeChecks;
import understudy.xslt.v3.check.Hints;
import understudy.xslt.v3.context.Append;
import understudy.xslt.v3.context.Originals;
import understudy.xslt.v3.context.StaticPhase;
import understudy.xslt.v3.context.Values;

/** {@code xsl:template}, and the instructions that call one. */
public final class Templates {
  private Templates() {}

  public static void register(Vocabulary vocabulary) {
    vocabulary.declaration("template", Templates::declare);
    vocabulary.instruction("call-template", Templates::call);
    vocabulary.instruction("apply-templates", Templates::apply);
    vocabulary.instruction("apply-imports", Templates::applyOverridden);
    vocabulary.instruction("next-match", Templates::applyOverridden);
  }

  private static void declare(StyleElement element) {
    Routine template = new Routine();
    if (element.parent() == null) {
      element
          .compiler()
          .define(() -> CallSyntax.simplifiedModule(element, Modes.resolve(element, "#default")));
      return;
    }
    if (element.attribute("name") != null) {
      Components.declare(
          element.compiler().components().templates,
          element.qName("name"),
          element,
          template,
          "XTSE0660");
    }
    define(element, template);
  }

  public static void define(StyleElement element, Routine template) {
    boolean isRule = element.attribute("match") != null;
    boolean isNamed = element.attribute("name") != null;
    if ((!isRule
            && (!isNamed
                || element.attribute("mode") != null
                || element.attribute("priority") != null))
        || (!isNamed && element.attribute("visibility") != null)) {
      throw element.error(
          "XTSE0500",
          "xsl:template needs match for a mode or a priority, name for a visibility, and one of the two");
    }
    if (!AttributeChecks.isDecimal(element.attribute("priority", "0"))) {
      throw element.error(
          "XTSE0530",
          "the priority "
              + XdmError.quote(element.required("priority"))
              + " is not a decimal number");
    }
    element
        .compiler()
        .define(
            () -> {
              if (isRule) {
                List<Pattern> patterns = element.pattern("match");
                Modes.forEachOf(
                    element, mode -> CallSyntax.addRules(element, patterns, template, mode));
              }
              template.define(body(element), element.slots());
            });
  }

  private static Instruction body(StyleElement element) {
    BlockBuilder body = new BlockBuilder(element.scope());
    for (StyleElement declared : element.children("context-item")) {
      body.add(declared, ContextItems.ofTemplate(declared));
    }
    if (Abstracts.isAbstract(element)) {
      return Evaluate.failing(Abstracts.error(element));
    }
    for (StyleElement parameter : element.children("param")) {
      parameter(parameter.in(body.scope()), body);
    }
    if (element.attribute("as") == null) {
      body.addContent(element);
    } else {
      Block content = new BlockBuilder(body.scope()).addContent(element).build();
      body.add(
          element,
          new Append(Values.typed(Values.sequence(element, content, body), element, "XTTE0505")));
    }
    return body.build();
  }

  private static void parameter(StyleElement element, BlockBuilder body) {
    QName name = element.qName("name");
    int slot = element.slots().allocate();
    Instruction fallback =
        StaticPhase.isMandatory(element)
            ? Evaluate.failing(
                element.error("XTDE0700", "the parameter $" + name + " needs a value"))
            : ControlSyntax.defaultValue(element, slot);
    body.add(element, new Parameter(slot, name, element.flag("tunnel", false), fallback));
    Expr value = Values.typed(new LocalVariable(slot, Shape.ANY), element, "XTTE0590");
    if (value instanceof Typed) {
      body.add(
          element,
          new Assign(
              slot,
              context ->
                  context.local(slot) instanceof Deferred failed
                      ? failed
                      : value.evaluate(context)));
    }
    body.declare(name, Lazy.parameter(slot, value.shape()));
  }

  private static void call(StyleElement element, BlockBuilder block) {
    QName name = element.qName("name");
    Arguments arguments = CallSyntax.arguments(element, block, true);
    Routine original = name.equals(Originals.NAME) ? Originals.find(element, Routine.class) : null;
    if (original != null) {
      checkArguments(element, Originals.declaration(element));
      block.add(element, new CallTemplate(original, arguments));
      return;
    }
    Map<QName, Components.Declared<Routine>> templates = element.compiler().components().templates;
    Components.Declared<Routine> template = templates.get(name);
    if (template == null) {
      throw element.error(
          "XTSE0650",
          "there is no template named " + name + Hints.didYouMean(name, templates.keySet()));
    }
    checkArguments(element, template.element());
    block.add(element, new CallTemplate(template.value(), arguments));
  }

  private static void checkArguments(StyleElement call, StyleElement template) {
    Map<QName, StyleElement> parameters = withoutTunnel(template, "param");
    Map<QName, StyleElement> arguments = withoutTunnel(call, "with-param");
    arguments.forEach(
        (name, argument) -> {
          if (!parameters.containsKey(name) && !call.isBackwardsCompatible()) {
            throw argument.error(
                "XTSE0680",
                "the template has no parameter "
                    + name
                    + Hints.didYouMean(name, parameters.keySet()));
          }
        });
    parameters.forEach(
        (name, parameter) -> {
          if (parameter.flag("required", false) && !arguments.containsKey(name)) {
            throw call.error("XTSE0690", "the template needs the parameter " + name);
          }
        });
  }

  private static Map<QName, StyleElement> withoutTunnel(StyleElement element, String child) {
    Map<QName, StyleElement> bindings = new LinkedHashMap<>();
    for (StyleElement binding : element.children(child)) {
      if (!binding.flag("tunnel", false)) {
        bindings.put(binding.qName("name"), binding);
      }
    }
    return bindings;
  }

  private static void apply(StyleElement element, BlockBuilder block) {
    Step children = new Step(Axis.CHILD, NodeTest.ANY);
    Expr select =
        CallSyntax.selection(
            element,
            context -> {
              Operands.node(context.item(), "XTTE0510");
              return children.evaluate(context);
            });
    String written = element.attribute("mode", "#default");
    boolean isCurrent = written.equals("#current");
    Mode mode =
        isCurrent
            ? element.compiler().components().mode(Mode.UNNAMED)
            : Modes.resolve(element, written);
    block.add(
        element,
        new ApplyTemplates(select, mode, isCurrent, CallSyntax.arguments(element, block, true)));
  }

  private static void applyOverridden(StyleElement element, BlockBuilder block) {
    StyleElement holder = element.declaration().parent();
    if (element.is("apply-imports") && holder != null && holder.is("override")) {
      throw element.error("XTSE3460", "within xsl:override, use xsl:next-match");
    }
    block.add(
        element,
        new ApplyOverridden(
            element.is("apply-imports")
                ? (current, rule) -> current.precedence().imports(rule.precedence())
                : (current, rule) -> current.compareRank(rule) < 0,
            CallSyntax.arguments(element, block, true)));
  }
}
