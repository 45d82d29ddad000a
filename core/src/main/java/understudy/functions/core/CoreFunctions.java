package understudy.functions.core;

import understudy.expr.Library;
import understudy.expr.Literal;
import understudy.expr.operator.Truth;
import understudy.xdm.BooleanValue;

/** The function library of XPath 1.0. Later versions add to it, and replace what they changed. */
public final class CoreFunctions {
  private CoreFunctions() {}

  public static Library xpath1() {
    return new Library()
        .with(CoreFunctions::booleans)
        .with(CoreNodes::register)
        .with(CoreStrings::register)
        .with(CoreNumbers::register);
  }

  private static void booleans(Library lib) {
    lib.inline("fn:true() as xs:boolean", (args, staticContext) -> new Literal(BooleanValue.TRUE));
    lib.inline(
        "fn:false() as xs:boolean", (args, staticContext) -> new Literal(BooleanValue.FALSE));
    lib.inline(
        "fn:boolean($arg as item()*) as xs:boolean",
        (args, staticContext) -> new Truth(args[0], true));
    lib.inline(
        "fn:not($arg as item()*) as xs:boolean",
        (args, staticContext) -> new Truth(args[0], false));
  }
}
