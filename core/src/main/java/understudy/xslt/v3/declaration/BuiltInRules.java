package understudy.xslt.v3.declaration;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.path.Step;
import understudy.xdm.Axis;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;
import understudy.xslt.instruction.Copy;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Block;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Rule;
import understudy.xslt.run.Work;
import understudy.xslt.v3.context.Copies;

/**
 * What a declared mode does with items that no rule matches, or that several do (XSLT 3.0 §6.7).
 */
final class BuiltInRules {
  private static final Expr ATTRIBUTES = new Step(Axis.ATTRIBUTE, NodeTest.ANY);
  private static final Expr CHILDREN = new Step(Axis.CHILD, NodeTest.ANY);

  private BuiltInRules() {}

  static void configure(Mode mode, QName name, MergedAttributes settings) {
    mode.setBuiltIn(withArrays(mode, handler(mode, name, settings.get("on-no-match", ""))));
    boolean needsTypes = Whitespace.tokens("yes strict lax").contains(settings.get("typed", "no"));
    boolean failsOnTie = settings.get("on-multiple-match", "").equals("fail");
    boolean warnsOnTie = settings.get("warning-on-multiple-match", "").equals("yes");
    boolean warnsOnMiss = settings.get("warning-on-no-match", "").equals("yes");
    if (!(needsTypes || failsOnTie || warnsOnTie || warnsOnMiss)) {
      return;
    }
    mode.setInspector(
        (chosen, candidates, focus) -> {
          Item item = focus.item();
          if (needsTypes
              && item instanceof Node node
              && (node.kind() == NodeKind.ELEMENT || node.kind() == NodeKind.ATTRIBUTE)) {
            throw new XdmError(
                "XTTE3100",
                "the mode " + name + " needs typed nodes, but " + item.describe() + " has no type");
          }
          if (chosen == null && warnsOnMiss) {
            focus.environment().log(noRule(item, name));
          }
          if (chosen != null && (failsOnTie || warnsOnTie) && isTied(chosen, candidates, focus)) {
            String message =
                "several rules of the mode " + name + " match " + item.describe() + " equally well";
            if (failsOnTie) {
              throw new XdmError("XTDE0540", message);
            }
            focus.environment().log(message);
          }
        });
  }

  private static String noRule(Item item, QName mode) {
    return "no rule of the mode " + mode + " matches " + item.describe();
  }

  private static boolean isTied(Rule chosen, Rule[] candidates, Context focus) {
    for (Rule other : candidates) {
      if (chosen.compareStrength(other) == 0
          && chosen.compareRank(other) < 0
          && other.template() != chosen.template()
          && other.pattern().matches(focus.item(), focus)) {
        return true;
      }
    }
    return false;
  }

  private static Mode.Handler handler(Mode mode, QName name, String onNoMatch) {
    return switch (onNoMatch) {
      case "deep-copy" ->
          (focus, call, out) -> {
            Copies.write(focus.item(), out, true);
            return null;
          };
      case "shallow-copy" ->
          (focus, call, out) ->
              Copies.shallow(
                  new Copy(
                      Copies::namespaces,
                      Block.EMPTY,
                      (context, to) -> descend(mode, context, call, to)),
                  focus,
                  out);
      case "shallow-skip" ->
          (focus, call, out) ->
              focus.item() instanceof Node ? descend(mode, focus, call, out) : null;
      case "deep-skip" ->
          (focus, call, out) ->
              focus.item() instanceof Node node && node.kind() == NodeKind.DOCUMENT
                  ? descend(mode, focus, call, out)
                  : null;
      case "fail" ->
          (focus, call, out) -> {
            throw new XdmError("XTDE0555", noRule(focus.item(), name));
          };
      default -> mode::copyText;
    };
  }

  /** Attributes and children are two selections, each with positions of its own. */
  private static @Nullable Work descend(Mode mode, Context focus, Activation call, Receiver out) {
    Work rest = mode.descend(ATTRIBUTES, focus, call, out);
    return rest == null
        ? mode.descend(CHILDREN, focus, call, out)
        : Work.then(rest, () -> mode.descend(CHILDREN, focus, call, out));
  }

  /** The members of an array are processed in its place; other functions give nothing. */
  private static Mode.Handler withArrays(Mode mode, Mode.Handler handler) {
    return (focus, call, out) -> {
      if (focus.item() instanceof ArrayItem array) {
        ItemBuffer members = new ItemBuffer();
        array.members().forEach(members::addAll);
        return mode.descend(new Literal(members), focus, call, out);
      }
      return focus.item() instanceof FunctionItem ? null : handler.handle(focus, call, out);
    };
  }
}
