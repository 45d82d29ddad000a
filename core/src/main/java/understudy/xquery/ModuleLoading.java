package understudy.xquery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.function.FunctionExpr;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.Numeric;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.Options;
import understudy.xpath.v3.Calls;
import understudy.xquery.syntax.FunctionName;
import understudy.xquery.syntax.Linker;
import understudy.xquery.syntax.Prolog;

/** {@code fn:load-xquery-module} (F&amp;O 3.1 §16.3.1). */
final class ModuleLoading {
  private ModuleLoading() {}

  static Sequence load(Args args, Linker linker) {
    String namespace = args.string(0);
    if (namespace.isEmpty()) {
      throw new XdmError("FOQM0001", "a module must have a namespace");
    }
    Options options = Options.of(args, 1);
    if (option(options, "xquery-version", "xs:decimal").first() instanceof Numeric version
        && version.doubleValue() > 3.1) {
      throw new XdmError("FOQM0006", "there is no processor for XQuery " + version.stringValue());
    }
    option(options, "vendor-options", "map(xs:QName, item()*)");
    Map<QName, Sequence> externals = new HashMap<>();
    for (Item map : option(options, "variables", "map(xs:QName, item()*)")) {
      for (MapItem.Entry entry : ((MapItem) map).entries()) {
        externals.put(((QNameValue) entry.key()).name(), entry.value());
      }
    }
    Item contextItem = option(options, "context-item", "item()?").first();
    Prolog importer = compile(linker, namespace, option(options, "location-hints", "xs:string*"));
    try {
      return exports(
          linker, importer, linker.start(args.environment(), contextItem, externals).frame(0));
    } catch (XdmError error) {
      throw error.hasCode("XPTY0004") && (contextItem != null || !externals.isEmpty())
          ? recoded("FOQM0005", error)
          : error;
    }
  }

  private static Sequence option(Options options, String name, String type) {
    Sequence value = options.get(name, Calls.type(type));
    return value == null ? Sequence.empty() : value;
  }

  private static Prolog compile(Linker linker, String namespace, Sequence hints) {
    List<String> locations = new ArrayList<>();
    for (Item hint : hints) {
      locations.add(hint.stringValue());
    }
    try {
      return linker.importing(namespace, locations);
    } catch (XdmError error) {
      throw recoded(error.hasCode("XQST0059") ? "FOQM0002" : "FOQM0003", error);
    }
  }

  private static XdmError recoded(String code, XdmError error) {
    return new XdmError(code, error.getMessage());
  }

  private static MapItem exports(Linker linker, Prolog importer, Context context) {
    MapItem variables = MapItem.EMPTY;
    for (QName name : linker.variables.visibleKeys(importer)) {
      variables = variables.put(new QNameValue(name), linker.variables.get(name).evaluate(context));
    }
    MapItem functions = MapItem.EMPTY;
    for (FunctionName key : linker.functions.visibleKeys(importer)) {
      QNameValue name = new QNameValue(key.name());
      MapItem byArity = functions.get(name) instanceof MapItem earlier ? earlier : MapItem.EMPTY;
      Sequence function =
          new FunctionExpr(linker.functions.get(key), List.of(), false).evaluate(context);
      functions = functions.put(name, byArity.put(IntegerValue.of(key.arity()), function));
    }
    return MapItem.EMPTY.put("variables", variables).put("functions", functions);
  }
}
