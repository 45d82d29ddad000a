package understudy.xquery;

import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.expr.StaticContext;
import understudy.xpath.v3.XPath3;
import understudy.xquery.syntax.Linker;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xquery.update.Put;

/** XQuery 3.1 with XQuery Update Facility 3.0. */
public final class XQuery {
  private XQuery() {}

  /**
   * Compiles a main module. The host supplies the functions, and whatever else the query does not
   * declare: prefixes, a base URI, and variables, which must not be local ones of the host's.
   */
  public static Query compile(String text, StaticContext host, ModuleResolver resolver) {
    Linker linker = linker(host, resolver);
    return new Query(linker, linker.main(text));
  }

  /** Makes {@code fn:load-xquery-module} work in a library, for XPath or XSLT. */
  public static void addModuleLoading(Library lib, ModuleResolver resolver) {
    lib.add(
        XPath3.LOAD_XQUERY_MODULE,
        Depends.OTHER,
        args -> ModuleLoading.load(args, linker(args.staticContext().origin(), resolver)));
  }

  private static Linker linker(StaticContext host, ModuleResolver resolver) {
    Library own = new Library().with(Put::register);
    addModuleLoading(own, resolver);
    return new Linker(host, own, resolver);
  }
}
