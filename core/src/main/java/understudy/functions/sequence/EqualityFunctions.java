package understudy.functions.sequence;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import understudy.expr.Args;
import understudy.expr.Expr;
import understudy.expr.Library;
import understudy.expr.Memo;
import understudy.expr.function.Collating;
import understudy.expr.index.Cache;
import understudy.expr.index.Repetition;
import understudy.expr.operator.DeepEqual;
import understudy.expr.operator.TypedEquality;
import understudy.xdm.Atomic;
import understudy.xdm.BooleanValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.atomic.GroupKey;
import understudy.xdm.types.IntegerRange;

/** Functions that compare the values in sequences (F&amp;O 3.1 §14.2). */
public final class EqualityFunctions {
  private static final String COLLATION = ", [$collation as xs:string]) as ";

  private static final Memo<Map<Expr, Cache>> SEARCHED = new Memo<>(IdentityHashMap::new);

  private EqualityFunctions() {}

  public static void register(Library lib) {
    lib.add(
        "fn:distinct-values($arg as xs:anyAtomicType*" + COLLATION + "xs:anyAtomicType*",
        EqualityFunctions::distinct);
    lib.add(
        "fn:index-of($seq as xs:anyAtomicType*, $search as xs:anyAtomicType"
            + COLLATION
            + "xs:integer*",
        EqualityFunctions::indexOf);
    lib.add(
        "fn:deep-equal($parameter1 as item()*, $parameter2 as item()*" + COLLATION + "xs:boolean",
        args ->
            BooleanValue.of(
                new DeepEqual(Collating.comparer(args, 2)).sequences(args.get(0), args.get(1))));
  }

  private static Sequence distinct(Args args) {
    Comparer[] comparer = {
      new Comparer(Collating.of(args, 1).forTable(), args.environment().timezone())
    };
    Set<GroupKey> seen = new HashSet<>();
    ItemBuffer distinct = new ItemBuffer();
    for (Item value : args.get(0)) {
      if (seen.add(new GroupKey(comparer, (Atomic) value))) {
        distinct.add(value);
      }
    }
    return distinct;
  }

  private static Sequence indexOf(Args args) {
    Comparer comparer = Collating.comparer(args, 2);
    Sequence values = args.get(0);
    Atomic wanted = (Atomic) args.get(1).get(0);
    Sequence candidates = IntegerRange.of(1, values.size());
    Function<Item, Sequence> valueAt =
        position -> values.get(((IntegerValue) position).intValue() - 1);
    Repetition repetition =
        Collating.of(args, 2) == Collation.CODEPOINT
            ? args.environment()
                .memo(SEARCHED)
                .computeIfAbsent(args.expression(0), key -> new Cache())
                .findLong(values, args.context())
            : null;
    if (repetition != null) {
      candidates =
          repetition.narrow(candidates, valueAt, wanted, TypedEquality.RULES, args.context());
    }
    ItemBuffer positions = new ItemBuffer();
    for (Item position : candidates) {
      if (comparer.equal((Atomic) valueAt.apply(position), wanted)) {
        positions.add(position);
      }
    }
    return positions;
  }
}
