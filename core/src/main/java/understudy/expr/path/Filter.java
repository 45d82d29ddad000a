package understudy.expr.path;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Operands;
import understudy.expr.Shape;
import understudy.expr.Streamed;
import understudy.xdm.ItemBuffer;
import understudy.xdm.ItemSink;
import understudy.xdm.Node;
import understudy.xdm.NodeSink;
import understudy.xdm.Sequence;

/** A predicate on an expression that is not an axis step. */
public final class Filter implements Streamed {
  private final Expr base;
  private final Predicate predicate;
  private final Shape shape;

  /** Whether the base is to be walked, so that a predicate on position can cut it short. */
  private final boolean walksBase;

  public Filter(Expr base, Predicate predicate) {
    this.base = base;
    this.predicate = predicate;
    Shape from = base.shape();
    this.shape = !from.isNodes() ? Shape.ANY : predicate.picksOne() ? Shape.NODE : from;
    this.walksBase = base instanceof Streamed && !predicate.needsSize();
  }

  public static Expr of(Expr base, Expr test) {
    return new Filter(base, new Predicate(test));
  }

  public Expr base() {
    return base;
  }

  public Predicate predicate() {
    return predicate;
  }

  @Override
  public Sequence evaluate(Context context) {
    if (!walksBase) {
      return predicate.filter(base.evaluate(context), context);
    }
    ItemBuffer kept = new ItemBuffer();
    walk(context, kept);
    return kept;
  }

  @Override
  public boolean walk(Context context, NodeSink sink) {
    if (!walksBase && (predicate.isBounded() || predicate.needsSize())) {
      return Operands.giveAll(evaluate(context), sink);
    }
    Sieve sieve = new Sieve(predicate, context, sink);
    base.walk(context, sieve);
    return sieve.isOpen;
  }

  @Override
  public boolean isTrue(Context context) {
    ItemBuffer items = new ItemBuffer();
    ItemSink untilSettled = item -> items.take(item) && !(items.get(0) instanceof Node);
    walk(context, untilSettled);
    return items.isTrue();
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {base, predicate.test()};
  }

  @Override
  public int dependencies() {
    return base.dependencies() | predicate.outerDependencies();
  }
}
