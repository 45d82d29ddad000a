package understudy.exslt;

import java.util.function.DoubleUnaryOperator;
import understudy.expr.Args;
import understudy.expr.Conversions;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.xdm.DoubleValue;
import understudy.xdm.Sequence;

/** The functions of EXSLT's math module that take numbers. */
final class Mathematics {
  private Mathematics() {}

  static void register(Library lib) {
    unary(lib, "abs", Math::abs);
    unary(lib, "sqrt", Math::sqrt);
    unary(lib, "exp", Math::exp);
    unary(lib, "log", Math::log);
    unary(lib, "sin", Math::sin);
    unary(lib, "cos", Math::cos);
    unary(lib, "tan", Math::tan);
    unary(lib, "asin", Math::asin);
    unary(lib, "acos", Math::acos);
    unary(lib, "atan", Math::atan);
    lib.add(
        "emath:atan2($y as xs:double, $x as xs:double) as xs:double",
        args -> DoubleValue.of(Math.atan2(args.number(0), args.number(1))));
    lib.add(
        "emath:power($base as xs:double, $power as xs:double) as xs:double",
        args -> DoubleValue.of(power(args.number(0), args.number(1))));
    lib.add("emath:random() as xs:double", Depends.OTHER, args -> DoubleValue.of(Math.random()));
    lib.add(
        "emath:constant($name as xs:string, $precision as xs:double) as xs:double",
        Mathematics::constant);
  }

  private static void unary(Library lib, String name, DoubleUnaryOperator operation) {
    lib.add(
        "emath:" + name + "($number as xs:double) as xs:double",
        args -> DoubleValue.of(operation.applyAsDouble(args.number(0))));
  }

  private static double power(double base, double exponent) {
    return Double.isNaN(base) ? base : Math.pow(base, exponent);
  }

  /** As in libxslt, the precision counts characters, the point among them, and does not round. */
  private static Sequence constant(Args args) {
    String digits =
        switch (args.string(0)) {
          case "PI" -> "3.14159265358979323846";
          case "E" -> "2.71828182845904523536";
          case "SQRRT2", "SQRT2" -> "1.41421356237309504880";
          case "LN2" -> "0.69314718055994530942";
          case "LN10" -> "2.30258509299404568402";
          case "LOG2E" -> "1.44269504088896340736";
          case "SQRT1_2" -> "0.70710678118654752440";
          default -> "";
        };
    int length = (int) Math.max(0, Math.min(args.number(1), digits.length()));
    return DoubleValue.of(Conversions.XPATH_1.stringToNumber(digits.substring(0, length)));
  }
}
