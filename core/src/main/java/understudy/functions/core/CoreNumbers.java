package understudy.functions.core;

import understudy.expr.Args;
import understudy.expr.Conversions;
import understudy.expr.Library;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.Sequence;

/** XPath 1.0 §4.4. */
final class CoreNumbers {
  private CoreNumbers() {}

  static void register(Library lib) {
    lib.add(
        "fn:number([$arg as xs:anyAtomicType? := .]) as xs:double",
        args -> DoubleValue.of(args.number(0)));
    lib.add("fn:sum($arg as node()*) as xs:double", CoreNumbers::sum);
    lib.add(
        "fn:floor($arg as xs:double) as xs:double",
        args -> DoubleValue.of(Math.floor(args.number(0))));
    lib.add(
        "fn:ceiling($arg as xs:double) as xs:double",
        args -> DoubleValue.of(Math.ceil(args.number(0))));
    lib.add(
        "fn:round($arg as xs:double) as xs:double",
        args -> DoubleValue.of(args.context().conversions().round(args.number(0))));
  }

  private static Sequence sum(Args args) {
    Conversions conversions = args.context().conversions();
    double total = 0;
    for (Item node : args.nodes(0)) {
      total += conversions.number(node);
    }
    return DoubleValue.of(total);
  }
}
