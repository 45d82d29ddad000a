package understudy.functions.sequence;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.expr.function.CallLoop;
import understudy.xdm.Atomic;
import understudy.xdm.BooleanValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.Rope;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.MapMerger;
import understudy.xdm.types.Options;

/** Functions on maps (F&amp;O 3.1 §17.1). */
public final class MapFunctions {
  private static final String KEYED = "($map as map(*), $key as xs:anyAtomicType";

  private MapFunctions() {}

  public static void register(Library lib) {
    lib.add("map:merge($maps as map(*)*, [$options as map(*)]) as map(*)", MapFunctions::merge);
    lib.add(
        "map:size($map as map(*)) as xs:integer", args -> IntegerValue.of(map(args, 0).count()));
    lib.add("map:keys($map as map(*)) as xs:anyAtomicType*", args -> map(args, 0).keys());
    lib.add(
        "map:contains" + KEYED + ") as xs:boolean",
        args -> BooleanValue.of(map(args, 0).get(key(args, 1)) != null));
    lib.add("map:get" + KEYED + ") as item()*", args -> map(args, 0).lookup(key(args, 1)));
    lib.add(
        "map:put" + KEYED + ", $value as item()*) as map(*)",
        args -> map(args, 0).put(key(args, 1), args.get(2)));
    lib.add(
        "map:entry($key as xs:anyAtomicType, $value as item()*) as map(*)",
        args -> MapItem.EMPTY.put(key(args, 0), args.get(1)));
    lib.add(
        "map:remove($map as map(*), $keys as xs:anyAtomicType*) as map(*)", MapFunctions::remove);
    lib.add(
        "map:find($input as item()*, $key as xs:anyAtomicType) as array(*)",
        args -> ArrayItem.of(find(args.get(0), key(args, 1), new ArrayList<>())));
    HigherOrderFunctions.addLoop(
        lib,
        "map:for-each($map as map(*), $action as function(xs:anyAtomicType, item()*) as item()*) as item()*",
        MapFunctions::forEach);
  }

  private static MapItem map(Args args, int index) {
    return (MapItem) args.get(index).get(0);
  }

  private static Atomic key(Args args, int index) {
    return (Atomic) args.get(index).get(0);
  }

  private static Sequence merge(Args args) {
    String duplicates =
        Options.of(args, 1)
            .choice(
                "duplicates", "FOJS0005", "use-first", "use-last", "use-any", "combine", "reject");
    MapMerger.Duplicates choice =
        (key, earlier, later) ->
            switch (duplicates) {
              case "use-last" -> later;
              case "combine" -> Rope.concat(earlier, later);
              case "reject" ->
                  throw new XdmError(
                      "FOJS0003", "two maps have the key " + XdmError.quote(key.stringValue()));
              default -> earlier;
            };
    return MapMerger.merge(args.get(0), choice);
  }

  private static Sequence remove(Args args) {
    MapItem map = map(args, 0);
    for (Item key : args.get(1)) {
      map = map.remove((Atomic) key);
    }
    return map;
  }

  private static List<Sequence> find(Sequence items, Atomic key, List<Sequence> found) {
    for (Item item : items) {
      if (item instanceof MapItem map) {
        Sequence value = map.get(key);
        if (value != null) {
          found.add(value);
        }
        find(map.lookupAll(), key, found);
      } else if (item instanceof ArrayItem array) {
        find(array.lookupAll(), key, found);
      }
    }
    return found;
  }

  private static CallLoop forEach(Args args) {
    List<MapItem.Entry> entries = map(args, 0).entries();
    return HigherOrderFunctions.map(
        args, entries.size(), i -> new Sequence[] {entries.get(i).key(), entries.get(i).value()});
  }
}
