package understudy.xslt.v3.instruction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.control.ErrorVariables;
import understudy.expr.lazy.Deferred;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.tree.SequenceCollector;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.Scope;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Transformation;
import understudy.xslt.run.Work;
import understudy.xslt.v3.context.Constructed;
import understudy.xslt.v3.context.NameTests;
import understudy.xslt.v3.context.Values;

/** {@code xsl:try} (XSLT 3.0 §8.3). The output is held back, so that an error leaves none. */
public record Try(Instruction attempt, TreeInfo info, boolean rollsBack, List<Catch> catches)
    implements Instruction {
  /** The slots of the variables about the error follow each other, from {@code firstSlot}. */
  record Catch(List<NodeTest> codes, int firstSlot, Instruction body) {}

  public static void compile(StyleElement element, BlockBuilder block) {
    List<Catch> catches = new ArrayList<>();
    for (StyleElement handler : element.children("catch")) {
      List<NodeTest> codes = new ArrayList<>();
      for (String token : Whitespace.tokens(handler.attribute("errors", "*"))) {
        codes.add(NameTests.parse(handler, token, "XTSE0280"));
      }
      Scope scope = element.scope();
      int firstSlot = scope.slots().count();
      for (String name : ErrorVariables.NAMES) {
        scope =
            scope.with(
                new QName("err", Uris.ERR, name),
                new LocalVariable(scope.slots().allocate(), Shape.ANY));
      }
      catches.add(new Catch(codes, firstSlot, Values.selectOrBody(handler.in(scope))));
    }
    block.add(
        element,
        new Try(
            Values.selectOrBody(element),
            TreeInfo.temporary(element.baseUri()),
            element.flag("rollback-output", true),
            catches));
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    int resultsBefore = Transformation.of(context).resultDocuments().size();
    SequenceCollector held = Constructed.collector(context, info);
    try {
      Work.complete(attempt.run(context, held));
    } catch (XdmError error) {
      Catch handler = handlerFor(error, context);
      if (!rollsBack
          && !Values.isTemporary(context)
          && !(held.isAtTop() && held.finish().isEmpty())) {
        throw new XdmError(
                "XTDE3530",
                "output was written, and is not to be rolled back, before "
                    + error.codeName()
                    + " "
                    + error.description())
            .at(error.location());
      }
      ResultDocuments.rollBack(Transformation.of(context), resultsBefore);
      ErrorVariables.bind(error, handler.firstSlot, context);
      return handler.body.run(context, out);
    }
    out.appendAll(held.finish());
    return null;
  }

  private Catch handlerFor(XdmError error, Context context) {
    for (Catch handler : catches) {
      for (NodeTest code : handler.codes) {
        if (code.matches(NodeKind.ATTRIBUTE, error.code())
            && !Transformation.of(context).isFromGlobal(error)
            && !Deferred.raised(error, context, catches.get(0).firstSlot)) {
          return handler;
        }
      }
    }
    throw error;
  }
}
