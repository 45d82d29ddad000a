package understudy.xquery.construct;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Shape;
import understudy.xdm.Location;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.tree.SequenceCollector;

/** An expression that makes a node, other than a document. */
public record Constructor(Content events, Construction rules, Location location)
    implements Expr, Content {
  @Override
  public void write(Context context, Receiver out) {
    try {
      events.write(context, out);
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  @Override
  public Sequence evaluate(Context context) {
    SequenceCollector out =
        new SequenceCollector(rules.treeInfo(), rules, context.environment().limits());
    write(context, out);
    return out.finish();
  }

  @Override
  public Shape shape() {
    return Shape.NODE;
  }
}
