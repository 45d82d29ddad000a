package understudy.functions.number;

import understudy.expr.Args;
import understudy.expr.Library;
import understudy.expr.function.Collating;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.atomic.NumericArithmetic;
import understudy.xdm.atomic.Operation;
import understudy.xdm.types.Coercion;

/** The aggregate functions (F&amp;O 3.1 §14.4). */
public final class Aggregates {
  private static final String VALUES = "($arg as xs:anyAtomicType*";
  private static final String RESULT = ") as xs:anyAtomicType?";

  private Aggregates() {}

  public static void register(Library lib) {
    lib.add("fn:sum" + VALUES + ", [$zero as xs:anyAtomicType?]" + RESULT, Aggregates::sum);
    lib.add("fn:avg" + VALUES + RESULT, Aggregates::average);
    lib.add("fn:max" + VALUES + ", [$collation as xs:string]" + RESULT, args -> extreme(args, 1));
    lib.add("fn:min" + VALUES + ", [$collation as xs:string]" + RESULT, args -> extreme(args, -1));
  }

  private static Sequence sum(Args args) {
    return !args.get(0).isEmpty()
        ? total(args.get(0))
        : args.count() > 1 ? args.get(1) : IntegerValue.of(0);
  }

  private static Sequence average(Args args) {
    Sequence values = args.get(0);
    return values.isEmpty()
        ? values
        : Operation.DIVIDE.apply(total(values), IntegerValue.of(values.size()), 0);
  }

  private static Atomic total(Sequence values) {
    Atomic total = Operation.operand((Atomic) values.get(0));
    AtomicType type = total.type();
    if (!(total instanceof Numeric)
        && type != AtomicType.DAY_TIME_DURATION
        && type != AtomicType.YEAR_MONTH_DURATION) {
      throw new XdmError(
          "FORG0006", "only numbers and durations add up, not " + Coercion.describe(total));
    }
    for (int i = 1, size = values.size(); i < size; i++) {
      Atomic value = Operation.operand((Atomic) values.get(i));
      if (total instanceof Numeric ? !(value instanceof Numeric) : value.type() != type) {
        throw new XdmError("FORG0006", "cannot add " + Coercion.describe(value) + " to an " + type);
      }
      total = Operation.ADD.apply(total, value, 0);
    }
    return total;
  }

  private static Sequence extreme(Args args, int wantedOrder) {
    Comparer comparer = Collating.comparer(args, 1);
    Atomic best = null;
    for (Item item : args.get(0)) {
      Atomic value = Operation.operand((Atomic) item);
      Atomic rival = best == null ? value : best;
      boolean wins = order(value, rival, comparer) == wantedOrder || Comparer.isNaN(value);
      best = wins ? promoted(value, rival) : promoted(rival, value);
    }
    return Sequence.ofNullable(best);
  }

  private static int order(Atomic a, Atomic b, Comparer comparer) {
    try {
      return comparer.compare(a, b, true);
    } catch (XdmError incomparable) {
      throw new XdmError("FORG0006", incomparable.description());
    }
  }

  /** The winner, in the type that it has beside the loser. */
  private static Atomic promoted(Atomic winner, Atomic loser) {
    if (winner instanceof Numeric a && loser instanceof Numeric b) {
      AtomicType common = NumericArithmetic.commonType(a, b);
      return common.isSubtypeOf(AtomicType.DECIMAL) ? winner : Casts.cast(winner, common);
    }
    boolean isUriAmongStrings =
        winner.type() == AtomicType.ANY_URI && loser.type() != AtomicType.ANY_URI;
    return isUriAmongStrings ? StringValue.of(winner.stringValue()) : winner;
  }
}
