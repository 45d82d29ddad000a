package understudy.xslt.v1;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.path.Step;
import understudy.serialize.chrome.EmptyComment;
import understudy.xdm.Atomic;
import understudy.xdm.Axis;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.LiteralElements;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.ApplyOverridden;
import understudy.xslt.instruction.ApplyTemplates;
import understudy.xslt.instruction.Arguments;
import understudy.xslt.instruction.CallTemplate;
import understudy.xslt.instruction.Choose;
import understudy.xslt.instruction.Comment;
import understudy.xslt.instruction.Evaluate;
import understudy.xslt.instruction.Parameter;
import understudy.xslt.instruction.Text;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Routine;
import understudy.xslt.run.Work;
import understudy.xslt.syntax.CallSyntax;
import understudy.xslt.syntax.ControlSyntax;
import understudy.xslt.syntax.NodeSyntax;

/** The instructions that later versions of XSLT changed. */
final class Xslt1Instructions {
  private static final String RAW = "disable-output-escaping";

  private Xslt1Instructions() {}

  static void register(Vocabulary vocabulary) {
    vocabulary.instruction("apply-templates", Xslt1Instructions::applyTemplates);
    vocabulary.instruction("call-template", Xslt1Instructions::callTemplate);
    vocabulary.instruction("apply-imports", Xslt1Instructions::applyImports);
    vocabulary.instruction(
        "value-of",
        (e, block) -> block.add(e, new Text(e.expression("select"), e.flag(RAW, false))));
    vocabulary.instruction(
        "text",
        (e, block) -> block.add(e, new Text(Literal.of(NodeSyntax.textOf(e)), e.flag(RAW, false))));
    vocabulary.instruction("number", Xslt1Instructions::number);
    vocabulary.instruction(
        "copy", (e, block) -> block.add(e, NodeSyntax.copy(e, ChromeNamespaces::ofCopy)));
    vocabulary.instruction(
        "copy-of", (e, block) -> block.add(e, new CopyOf(e.expression("select"))));
    vocabulary.instruction("choose", Xslt1Instructions::choose);
    vocabulary.instruction("fallback", LiteralElements::addFallbacks);
    vocabulary.instruction("processing-instruction", Xslt1Instructions::processingInstruction);
    vocabulary.instruction("comment", Xslt1Instructions::comment);
    vocabulary.instruction("message", Xslt1Instructions::message);
    vocabulary.instruction("variable", Xslt1Instructions::variable);
    vocabulary.instruction("param", Xslt1Instructions::parameter);
  }

  private static void applyTemplates(StyleElement element, BlockBuilder block) {
    Expr select = CallSyntax.selection(element, new Step(Axis.CHILD, NodeTest.ANY));
    boolean hasContent = false;
    for (StyleElement parameter : element.children("with-param")) {
      hasContent |= parameter.attribute("select") == null;
    }
    // The content of a parameter does not run where there is no node to give it to.
    BlockBuilder call = hasContent ? new BlockBuilder(block.scope()) : block;
    Expr nodes = hasContent ? new LocalVariable(block.store(element, select), Shape.ANY) : select;
    call.add(
        element,
        new ApplyTemplates(
            nodes, mode(element), false, CallSyntax.arguments(element, call, false)));
    if (hasContent) {
      block.add(element, new Choose(new Expr[] {nodes}, new Instruction[] {call.build()}));
    }
  }

  /** Chrome looks in every module of lower precedence, and not just in those that are imported. */
  private static void applyImports(StyleElement element, BlockBuilder block) {
    block.add(
        element,
        new ApplyOverridden(
            (current, rule) -> rule.precedence().rank() < current.precedence().rank(),
            CallSyntax.arguments(element, block, false)));
  }

  static Mode mode(StyleElement element) {
    return element
        .compiler()
        .components()
        .mode(element.attribute("mode") == null ? Mode.UNNAMED : element.qName("mode"));
  }

  private static void callTemplate(StyleElement element, BlockBuilder block) {
    QName name = element.qName("name");
    Components.Declared<Routine> template = element.compiler().components().templates.get(name);
    Arguments arguments = CallSyntax.arguments(element, block, false);
    block.add(
        element,
        template == null
            ? Evaluate.failing(CallSyntax.unknownTemplate(element, name))
            : new CallTemplate(template.value(), arguments));
  }

  /** Chrome carries on past a value that is no expression, and writes nothing for it. */
  private static void number(StyleElement element, BlockBuilder block) {
    Expr value;
    try {
      value = element.optionalExpression("value");
    } catch (XdmError error) {
      block.add(element, new Message(Literal.of(String.valueOf(error.getMessage())), false));
      return;
    }
    block.add(element, new Text(ChromeNumbering.of(element, value), false));
  }

  private static void choose(StyleElement element, BlockBuilder block) {
    if (element.children("when").isEmpty()) {
      block.add(
          element, Evaluate.failing(element.error("XTSE0010", "xsl:choose needs an xsl:when")));
    }
    ControlSyntax.choose(element, block);
  }

  private static void processingInstruction(StyleElement element, BlockBuilder block) {
    if (element.attribute("name") != null) {
      NodeSyntax.processingInstruction(element, block);
    }
  }

  private static void comment(StyleElement element, BlockBuilder block) {
    if (element.content().isEmpty()) {
      block.add(element, new Comment(Literal.of(EmptyComment.TEXT), false));
    } else {
      NodeSyntax.comment(element, block);
    }
  }

  private static void message(StyleElement element, BlockBuilder block) {
    block.add(
        element,
        new Message(
            element.dialect().constructors().simpleContent(element, block),
            element.flag("terminate", false)));
  }

  private static void variable(StyleElement element, BlockBuilder block) {
    QName name = element.qName("name");
    if (element.scope().find(name) != null && !ChromeChecks.isForwardsCompatible(element)) {
      block.add(
          element,
          Evaluate.failing(
              element.error("XTSE0630", "$" + name + " is already declared in this template")));
    }
    ControlSyntax.variable(element, block);
  }

  private static void parameter(StyleElement element, BlockBuilder block) {
    StyleElement holder = Objects.requireNonNull(element.parent());
    StyleElement grandparent = holder.parent();
    if (grandparent == null || grandparent.parent() != null) {
      block.add(
          element,
          Evaluate.failing(
              element.error("XTSE0010", "xsl:param must come at the start of a template")));
    }
    int slot = element.slots().allocate();
    QName name = element.qName("name");
    block.add(element, new Parameter(slot, name, false, ControlSyntax.defaultValue(element, slot)));
    block.declare(name, slot, Shape.ANY);
  }

  private record CopyOf(Expr select) implements Instruction {
    @Override
    public @Nullable Work run(Context context, Receiver out) {
      Sequence value = select.evaluate(context);
      if (value instanceof Atomic atomic) {
        out.text(context.conversions().string(atomic));
      } else {
        out.appendAll(value);
      }
      return null;
    }
  }

  private record Message(Expr text, boolean terminates) implements Instruction {
    @Override
    public @Nullable Work run(Context context, Receiver out) {
      String message = text.asString(context);
      context.environment().log(message);
      if (terminates) {
        throw new XdmError("XTMM9000", "the stylesheet stopped with the message: " + message);
      }
      return null;
    }
  }
}
