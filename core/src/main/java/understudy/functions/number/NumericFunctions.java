package understudy.functions.number;

import java.util.function.UnaryOperator;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.host.NumberHost;
import understudy.xdm.Atomic;
import understudy.xdm.DoubleValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.Operation;
import understudy.xdm.atomic.Rounding;

/** Functions on numbers, and trigonometry (F&amp;O 3.1 §4.4, §4.5, §4.8). */
public final class NumericFunctions {
  private static final String ROUNDING =
      "($arg as xs:numeric?, [$precision as xs:integer]) as xs:numeric?";

  private static final double LOG10_OF_E = 0.4342944819032518;

  private NumericFunctions() {}

  public static void register(Library lib) {
    lib.add(
        "fn:number([$arg as xs:anyAtomicType? := .]) as xs:double",
        args -> DoubleValue.of(Casts.number((Atomic) args.item(0))));
    unary(lib, "abs", NumericFunctions::abs);
    unary(lib, "floor", number -> Rounding.FLOOR.apply(number, 0));
    unary(lib, "ceiling", number -> Rounding.CEILING.apply(number, 0));
    lib.add("fn:round" + ROUNDING, args -> round(args, Rounding.HALF_UP));
    lib.add("fn:round-half-to-even" + ROUNDING, args -> round(args, Rounding.HALF_EVEN));
    lib.add("math:pi() as xs:double", args -> DoubleValue.of(Math.PI));
    math(lib, "exp", Math::exp);
    math(lib, "exp10", x -> pow(10, x));
    math(lib, "log", Math::log);
    math(lib, "log10", NumericFunctions::log10);
    math(lib, "sqrt", Math::sqrt);
    math(lib, "sin", Math::sin);
    math(lib, "cos", Math::cos);
    math(lib, "tan", Math::tan);
    math(lib, "asin", Math::asin);
    math(lib, "acos", Math::acos);
    math(lib, "atan", Math::atan);
    lib.add(
        "math:atan2($y as xs:double, $x as xs:double) as xs:double",
        args -> DoubleValue.of(Math.atan2(args.number(0), args.number(1))));
    lib.add(
        "math:pow($x as xs:double?, $y as xs:numeric) as xs:double?",
        args ->
            args.item(0) == null
                ? Sequence.empty()
                : DoubleValue.of(pow(args.number(0), args.number(1))));
  }

  private interface RealFunction {
    double apply(double x);
  }

  private static void unary(Library lib, String name, UnaryOperator<Numeric> function) {
    lib.add(
        "fn:" + name + "($arg as xs:numeric?) as xs:numeric?",
        args -> args.item(0) instanceof Numeric number ? function.apply(number) : Sequence.empty());
  }

  private static void math(Library lib, String name, RealFunction function) {
    lib.add(
        "math:" + name + "($arg as xs:double?) as xs:double?",
        args ->
            args.item(0) == null
                ? Sequence.empty()
                : DoubleValue.of(function.apply(args.number(0))));
  }

  private static Numeric abs(Numeric number) {
    return Operation.MULTIPLY.apply(number, IntegerValue.of(Rounding.isNegative(number) ? -1 : 1));
  }

  private static Sequence round(Args args, Rounding rounding) {
    return args.item(0) instanceof Numeric number
        ? rounding.apply(
            number, args.count() > 1 ? (int) Math.max(-1e9, Math.min(args.number(1), 1e9)) : 0)
        : Sequence.empty();
  }

  /** IEEE 754 differs from Java and JavaScript where the base is 1 or -1. */
  private static double pow(double x, double y) {
    if (x == 10 && Math.abs(y) < 400 && y == Math.floor(y)) {
      // Some JavaScript engines are a bit off.
      return NumberHost.HOST.parse("1e" + (int) y);
    }
    return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
  }

  /** Exact for powers of ten. TeaVM has no access to the logarithm that JavaScript has for this. */
  private static double log10(double x) {
    double logarithm = Math.log(x) * LOG10_OF_E;
    double whole = Math.floor(logarithm + 0.5);
    return Math.abs(whole) < 400 && NumberHost.HOST.parse("1e" + (int) whole) == x
        ? whole
        : logarithm;
  }
}
