package understudy.xslt.v3.context;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.lazy.Lazy;
import understudy.expr.lazy.LazyVariable;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Transformation;

/**
 * Compiles local variables so that, as in Saxon, one that is never read raises no error and sends
 * no message. Real stylesheets rely on that.
 */
public final class LocalVariables {
  private static final List<String> CALLS =
      Whitespace.tokens("apply-imports apply-templates call-template next-match");

  /** What stands in the scope for a variable that is evaluated only if something refers to it. */
  static final class Watched implements Expr {
    private @Nullable Expr reference;
    private boolean isMentioned;

    Expr mention() {
      isMentioned = true;
      return Objects.requireNonNull(reference);
    }

    @Override
    public Sequence evaluate(Context context) {
      return mention().evaluate(context);
    }
  }

  private LocalVariables() {}

  public static void declare(StyleElement element, BlockBuilder block) {
    QName name = element.qName("name");
    if (element.content().isEmpty() || element.attribute("select") != null) {
      Expr bound = Lazy.of(Values.ofBinding(element, block));
      block.declare(name, Lazy.reference(block.store(element, bound), bound));
    } else {
      block.declare(
          name, callsTemplates(element) ? inPlace(element, block) : putOff(element, block));
    }
  }

  private static boolean callsTemplates(StyleElement element) {
    for (StyleNode child : element.content()) {
      if (child instanceof StyleElement part
          && ((part.isXslt() && CALLS.contains(part.name().local())) || callsTemplates(part))) {
        return true;
      }
    }
    return false;
  }

  private static Expr putOff(StyleElement element, BlockBuilder block) {
    if (element.attribute("as") != null) {
      Expr bound = Lazy.of(Values.typed(Values.standalone(element, "select"), element, "XTTE0570"));
      return Lazy.reference(block.store(element, bound), bound);
    }
    TreeInfo info = TreeInfo.temporary(element.baseUri());
    Expr tree =
        new Constructed(
            Values.temporary(element.body()),
            context -> Transformation.of(context).newDocument(info));
    int calls = element.declaration().is("function") ? Depends.CALLS : Depends.NOTHING;
    return new LazyVariable(
        block.store(element, Lazy.of(tree)), Shape.NODE, Depends.LOCALS | calls);
  }

  /** Templates are called where the variable stands, since from there they take no stack. */
  private static Expr inPlace(StyleElement element, BlockBuilder block) {
    Watched watched = new Watched();
    Instruction content = Values.temporary(element.body());
    Instruction body = (context, out) -> watched.isMentioned ? content.run(context, out) : null;
    if (element.attribute("as") == null) {
      watched.reference = block.captureDocument(element, body);
    } else {
      Expr checked = Values.typed(Values.captured(element, body, block), element, "XTTE0570");
      int slot =
          block.store(
              element,
              context -> watched.isMentioned ? checked.evaluate(context) : Sequence.empty());
      watched.reference = new LocalVariable(slot, checked.shape());
    }
    return watched;
  }
}
