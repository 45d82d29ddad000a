package understudy.xslt.v3.instruction;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.BooleanExpr;
import understudy.expr.Expr;
import understudy.expr.path.Filter;
import understudy.expr.sequence.Comma;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.MapItem;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;
import understudy.xslt.instruction.Choose;
import understudy.xslt.run.Instruction;
import understudy.xslt.v3.context.Append;
import understudy.xslt.v3.context.Values;

/**
 * {@code xsl:on-empty}, {@code xsl:on-non-empty} and {@code xsl:where-populated} (XSLT 3.0 §8.4).
 */
public final class ConditionalContent {
  private ConditionalContent() {}

  /**
   * Collects what the ordinary instructions make, and then writes it out with the conditional
   * parts.
   */
  public static void add(StyleElement parent, List<StyleNode> children, BlockBuilder block) {
    List<Expr> results = new ArrayList<>();
    BlockBuilder whenFull = new BlockBuilder(block.scope());
    Instruction whenEmpty = null;
    for (StyleNode child : children) {
      StyleElement element =
          child instanceof StyleElement instruction ? instruction.in(block.scope()) : parent;
      if (child == element && element.is("variable")) {
        block.addChild(parent, child);
      } else if (child == element && element.is("on-non-empty")) {
        whenFull.add(element, Values.selectOrBody(element));
      } else if (child == element && element.is("on-empty")) {
        if (!Iterate.isLast(element, parent)) {
          throw element.error("XTSE0010", "xsl:on-empty must come last");
        }
        whenEmpty = Values.selectOrBody(element);
      } else {
        BlockBuilder single = new BlockBuilder(block.scope());
        single.addChild(parent, child);
        Expr result = Values.captured(element, single.build(), block);
        results.add(result);
        whenFull.add(element, new Append(result));
      }
    }
    Expr all = Comma.of(results);
    whenEmpty = whenEmpty != null ? whenEmpty : new Append(all);
    BooleanExpr isEmpty = context -> isVacuous(all.evaluate(context));
    block.add(
        parent, new Choose(new Expr[] {isEmpty}, new Instruction[] {whenEmpty, whenFull.build()}));
  }

  private static boolean isVacuous(Sequence items) {
    for (Item item : ArrayItem.flatten(items)) {
      boolean counts =
          item instanceof Node node
              ? node.kind() != NodeKind.TEXT && node.kind() != NodeKind.DOCUMENT
              : item instanceof MapItem;
      if (counts || !isDeemedEmpty(item)) {
        return false;
      }
    }
    return true;
  }

  public static void wherePopulated(StyleElement element, BlockBuilder block) {
    BooleanExpr isPopulated = context -> !isDeemedEmpty(context.item());
    block.add(
        element,
        new Append(Filter.of(Values.sequence(element, element.body(), block), isPopulated)));
  }

  private static boolean isDeemedEmpty(Item item) {
    if (item instanceof Node node
        && (node.kind() == NodeKind.DOCUMENT || node.kind() == NodeKind.ELEMENT)) {
      return node.firstChild() == null;
    }
    if (item instanceof ArrayItem array) {
      boolean isEmpty = true;
      for (Item member : ArrayItem.flatten(array)) {
        isEmpty &= isDeemedEmpty(member);
      }
      return isEmpty;
    }
    return item instanceof MapItem map
        ? map.count() == 0
        : !(item instanceof FunctionItem) && item.stringValue().isEmpty();
  }
}
