package understudy.expr.optimize;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Relation;
import understudy.expr.Rewritten;
import understudy.expr.operator.Comparison1;
import understudy.expr.path.Path;
import understudy.expr.path.Predicate;
import understudy.expr.path.Step;
import understudy.host.StringMap;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/**
 * A path such as {@code //a[@ref = $id]}, whose candidates and their keys stay the same while the
 * value that they are held against changes. From its second evaluation on, it uses an index.
 */
record Join(Expr original, Invariant candidates, Expr key, Expr wanted, Predicate[] others)
    implements Rewritten {
  private static final int VARYING = Depends.LOCALS | Depends.CURRENT | Depends.OTHER;

  /** Null if the path is not of that form. */
  static @Nullable Expr of(Path path) {
    Step step = path.step();
    Predicate[] predicates = step.predicates();
    if (predicates.length == 0
        || step.isPositional()
        || !Invariant.isInvariant(path.start())
        || !(predicates[0].test() instanceof Comparison1 comparison
            && comparison.relation() == Relation.EQUAL)) {
      return null;
    }
    boolean keyIsLeft = !Depends.on(VARYING, comparison.left());
    Expr key = keyIsLeft ? comparison.left() : comparison.right();
    Expr wanted = keyIsLeft ? comparison.right() : comparison.left();
    if (!key.shape().isNodes()
        || Depends.on(VARYING, key)
        || Depends.on(Depends.FOCUS | Depends.OTHER, wanted)) {
      return null;
    }
    Invariant candidates = new Invariant(Path.of(path.start(), new Step(step.axis(), step.test())));
    return new Join(
        path, candidates, key, wanted, Arrays.copyOfRange(predicates, 1, predicates.length));
  }

  @Override
  public Sequence evaluate(Context context) {
    Invariant.Seen seen = candidates.seen(context);
    if (seen.evaluations++ == 0 || candidates.evaluate(context).isEmpty()) {
      return original.evaluate(context);
    }
    Sequence values = wanted.evaluate(context);
    if (values instanceof Atomic && !(values instanceof StringValue)) {
      // A number or a boolean does not compare as a string.
      return original.evaluate(context);
    }
    if (seen.index == null) {
      seen.index = index(context);
    }
    ItemBuffer found = new ItemBuffer();
    for (Item value : values) {
      found.addAll(
          Objects.requireNonNullElse(seen.index.get(value.stringValue()), Sequence.empty()));
    }
    Sequence nodes = found.inDocumentOrder();
    for (Predicate predicate : others) {
      nodes = predicate.filter(nodes, context);
    }
    return nodes;
  }

  private StringMap<ItemBuffer> index(Context context) {
    StringMap<ItemBuffer> index = StringMap.create();
    Context focus = context.copy();
    for (Item candidate : candidates.evaluate(context)) {
      for (Item value : key.evaluate(focus.focus(candidate, 1, 1))) {
        ItemBuffer entry = index.get(value.stringValue());
        if (entry == null) {
          entry = new ItemBuffer();
          index.put(value.stringValue(), entry);
        }
        entry.add(candidate);
      }
    }
    return index;
  }
}
