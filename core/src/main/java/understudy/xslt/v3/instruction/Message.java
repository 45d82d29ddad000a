package understudy.xslt.v3.instruction;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.tree.TreeBuilder;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.Choose;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Transformation;
import understudy.xslt.run.Work;
import understudy.xslt.v3.context.Append;
import understudy.xslt.v3.context.Constructed;
import understudy.xslt.v3.context.EffectiveValues;

/** {@code xsl:message} and {@code xsl:assert} (XSLT 3.0 §23). */
public record Message(StyleElement element, Expr content, Expr terminate, Expr errorCode)
    implements Instruction {
  public static void compile(StyleElement element, BlockBuilder block) {
    boolean isAssertion = element.is("assert");
    BlockBuilder content = new BlockBuilder(element.scope());
    Expr select = element.optionalExpression("select");
    if (select != null) {
      content.add(element, new Append(select));
    }
    Message message =
        new Message(
            element,
            new Constructed(content.addContent(element).build(), TreeInfo.UNKNOWN),
            Objects.requireNonNullElse(
                element.optionalValueTemplate("terminate"), Literal.of(isAssertion ? "yes" : "no")),
            Objects.requireNonNullElse(
                element.optionalValueTemplate("error-code"), Literal.of("")));
    Expr test = element.optionalExpression("test");
    if (test == null) {
      block.add(element, message);
    } else if (element.compiler().options().assertions) {
      block.add(
          element,
          new Choose(
              new Expr[] {(BooleanExpr) context -> fails(test, context)},
              new Instruction[] {message}));
    }
  }

  private static boolean fails(Expr test, Context context) {
    try {
      return !test.isTrue(context);
    } catch (XdmError countsAsFalse) {
      return true;
    }
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    Transformation run = Transformation.of(context);
    Node message = document(context, run);
    boolean isText = message.walkChildren(NodeTest.ANY, child -> child.kind() == NodeKind.TEXT);
    String text =
        isText
            ? message.stringValue()
            : Serializer.serialize(
                message, new OutputProperties().set("omit-xml-declaration", "yes"));
    run.invocation().messages.accept(message);
    run.log(text);
    if (element
        .dialect()
        .reading()
        .isYes(EffectiveValues.checked(element, "terminate", terminate, context))) {
      QName standard = new QName("err", Uris.ERR, element.is("assert") ? "XTMM9001" : "XTMM9000");
      throw new XdmError(
          Objects.requireNonNullElse(element.expand(errorCode.asString(context), ""), standard),
          text,
          message,
          null);
    }
    return null;
  }

  /** An error in making the message is reported in its place, and does not end the run. */
  private Node document(Context context, Transformation run) {
    TreeBuilder message = run.newDocument(TreeInfo.UNKNOWN);
    try {
      for (Item item : content.evaluate(context)) {
        boolean fits =
            item instanceof Node node
                ? node.kind() != NodeKind.ATTRIBUTE && node.kind() != NodeKind.NAMESPACE
                : item instanceof Atomic;
        message.append(
            fits
                ? item
                : StringValue.of(
                    Serializer.serialize(item, new OutputProperties().set("method", "adaptive"))));
      }
    } catch (XdmError error) {
      message.text(error.getMessage());
    }
    return message.finish();
  }
}
