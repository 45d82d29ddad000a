package understudy.xslt.v3.function;

import understudy.expr.Library;
import understudy.exslt.Exslt;
import understudy.xdm.Atomic;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;

/** The two functions of EXSLT that Saxon-HE has. */
public final class ExsltCommon {
  private ExsltCommon() {}

  public static void register(Library lib) {
    lib.prefix("exsl", Uris.EXSLT_COMMON);
    lib.add("exsl:node-set($value as item()*) as item()*", args -> args.get(0));
    lib.add(
        "exsl:object-type($value as item()*) as xs:string",
        args ->
            StringValue.of(
                args.item(0) instanceof Atomic value ? Exslt.typeOf(value) : "node-set"));
  }
}
