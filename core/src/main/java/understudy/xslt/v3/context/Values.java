package understudy.xslt.v3.context;

import java.util.Objects;
import java.util.function.Supplier;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.lazy.Lazy;
import understudy.expr.type.Typed;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Bindings;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;
import understudy.xslt.syntax.NodeSyntax;

/** Compiles the value of an element, from its {@code select} attribute or from its content. */
public final class Values {
  private Values() {}

  /** What a body constructs. Any step that this needs is added to the block. */
  public static Expr sequence(StyleElement origin, Block body, BlockBuilder block) {
    return Constructed.isExpression(body)
        ? Constructed.of(body, origin)
        : captured(origin, body, block);
  }

  public static Expr captured(StyleElement origin, Instruction body, BlockBuilder block) {
    TreeInfo info = TreeInfo.temporary(origin.baseUri());
    return block.capture(origin, body, Shape.ANY, context -> Constructed.collector(context, info));
  }

  public static Expr selectOrContent(StyleElement element, BlockBuilder block) {
    Expr select = element.optionalExpression("select");
    return select != null ? select : sequence(element, element.body(), block);
  }

  /** For a value that is worked out apart from the steps around it, such as a sort key. */
  public static Expr standalone(StyleElement element, String attribute) {
    Expr select = element.optionalExpression(attribute);
    if (select != null) {
      return select;
    }
    Block body = element.body();
    return Constructed.isExpression(body)
        ? Constructed.of(body, element)
        : new Constructed(temporary(body), TreeInfo.temporary(element.baseUri()));
  }

  /** The body of an instruction that may have a {@code select} attribute in its place. */
  public static Instruction selectOrBody(StyleElement element) {
    BlockBuilder block = new BlockBuilder(element.scope());
    addSelectOrContent(element, block);
    return block.build();
  }

  public static void addSelectOrContent(StyleElement element, BlockBuilder block) {
    Expr select = element.optionalExpression("select");
    if (select == null) {
      block.addContent(element);
    } else {
      block.add(element, new Append(select));
    }
  }

  /** The value of a variable or a parameter (XSLT 3.0 §9.3). */
  public static Expr ofBinding(StyleElement binding, BlockBuilder block) {
    Expr value = binding.optionalExpression("select");
    if (value == null && binding.attribute("as") == null) {
      return binding.content().isEmpty()
          ? Literal.of("")
          : block.captureDocument(binding, temporary(binding.body()));
    }
    if (value == null) {
      Block body = binding.body();
      value =
          Constructed.isExpression(body)
              ? Constructed.of(body, binding)
              : captured(binding, temporary(body), block);
    }
    Expr checked = typed(value, binding, binding.is("param") ? "XTTE0600" : "XTTE0570");
    Expr operand = binding.is("with-param") ? Awaited.operand(checked, binding, block) : checked;
    return isForTemplate(binding)
            && !(operand instanceof Literal || operand instanceof LocalVariable)
        ? context -> Lazy.attempt(operand, context)
        : operand;
  }

  /** Whether a binding gives a value to the parameter of a template, which need not read it. */
  private static boolean isForTemplate(StyleElement binding) {
    StyleElement parent = Objects.requireNonNull(binding.parent());
    return binding.is("param")
        ? parent.is("template")
        : binding.is("with-param") && !parent.is("next-iteration") && !parent.is("evaluate");
  }

  /** The value converted to the type in the element's {@code as} attribute. */
  public static Expr typed(Expr value, StyleElement element, String errorCode) {
    boolean isBinding = element.is("variable") || element.is("param") || element.is("with-param");
    Supplier<String> role =
        () ->
            isBinding
                ? "$" + element.attribute("name", "")
                : "the result of " + element.name().lexical();
    return Typed.converted(
        value, XsltStaticContext.typeOf(element), errorCode, role, element.location());
  }

  /** Runs a body in temporary output state, in which it cannot write a result document. */
  public static Instruction temporary(Instruction body) {
    return (context, out) ->
        body.run(
            isTemporary(context)
                ? context
                : context.with(
                    Activation.of(context).withAmbient(Activation.OUTPUT, Activation.TEMPORARY)),
            out);
  }

  public static boolean isTemporary(Context context) {
    return Activation.TEMPORARY.equals(
        Bindings.find(Activation.of(context).ambient(), Activation.OUTPUT));
  }

  /** The text of {@code xsl:value-of}, {@code xsl:attribute} and their like. */
  public static Expr simpleContent(StyleElement element, BlockBuilder block) {
    Expr text = joined(element, block);
    return element.is("attribute") && element.attribute("name", "").equals("xml:id")
        ? context -> StringValue.of(Whitespace.collapse(text.asString(context)))
        : text;
  }

  private static Expr joined(StyleElement element, BlockBuilder block) {
    boolean hasSeparator = element.is("value-of") || element.is("attribute");
    Expr separator = hasSeparator ? element.optionalValueTemplate("separator") : null;
    Expr select = element.optionalExpression("select");
    if (select != null) {
      boolean firstOnly =
          separator == null && element.is("value-of") && element.isBackwardsCompatible();
      return new SimpleContent(
          firstOnly ? firstAtom(select) : Awaited.operand(select, element, block),
          separator == null ? Literal.of(" ") : separator);
    }
    Block body = element.body();
    Expr text = NodeSyntax.plainText(body);
    return text != null
        ? text
        : new SimpleContent(
            sequence(element, body, block),
            separator != null ? separator : Literal.of(hasSeparator ? "" : " "));
  }

  /** All that XSLT 1.0 looked at. */
  public static Expr firstAtom(Expr select) {
    return context ->
        Sequence.ofNullable(Sequence.ofNullable(select.first(context)).atomize().first());
  }
}
