package understudy.xquery.construct;

import understudy.expr.Context;
import understudy.expr.Located;
import understudy.expr.Shape;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.tree.TreeBuilder;

/** The expression {@code document { content }}. */
public record DocumentConstructor(Content content, Construction rules, Location location)
    implements Located {
  @Override
  public Sequence compute(Context context) {
    TreeBuilder out =
        TreeBuilder.ofDocument(rules.treeInfo(), rules, context.environment().limits());
    content.write(context, out);
    return out.finish();
  }

  @Override
  public Shape shape() {
    return Shape.NODE;
  }
}
