package understudy.functions.sequence;

import java.util.function.Supplier;
import understudy.expr.Args;
import understudy.expr.Conversions;
import understudy.expr.Library;
import understudy.expr.path.Exists;
import understudy.expr.path.Head;
import understudy.xdm.IntegerValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Rope;
import understudy.xdm.Sequence;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.ItemType;
import understudy.xdm.types.SequenceType;

/** General functions on sequences, and those that test their size (F&amp;O 3.1 §14.1, §14.3). */
public final class SequenceFunctions {
  private static final String ITEMS = "($arg as item()*) as ";

  private SequenceFunctions() {}

  public static void register(Library lib) {
    lib.add("fn:count" + ITEMS + "xs:integer", args -> IntegerValue.of(args.get(0).size()));
    lib.inline(
        "fn:empty" + ITEMS + "xs:boolean", (args, staticContext) -> new Exists(args[0], false));
    lib.inline(
        "fn:exists" + ITEMS + "xs:boolean", (args, staticContext) -> new Exists(args[0], true));
    lib.inline("fn:head" + ITEMS + "item()?", (args, staticContext) -> new Head(args[0]));
    lib.inline("fn:unordered" + ITEMS + "item()*", (args, staticContext) -> args[0]);
    lib.add("fn:tail" + ITEMS + "item()*", args -> from(args.get(0), 1));
    lib.add("fn:reverse" + ITEMS + "item()*", args -> reverse(args.get(0)));
    lib.add(
        "fn:insert-before($target as item()*, $position as xs:integer, $inserts as item()*) as item()*",
        SequenceFunctions::insertBefore);
    lib.add(
        "fn:remove($target as item()*, $position as xs:integer) as item()*",
        SequenceFunctions::remove);
    lib.add(
        "fn:subsequence($sourceSeq as item()*, $startingLoc as xs:double, [$length as xs:double]) as item()*",
        SequenceFunctions::subsequence);
    counted(lib, "zero-or-one", new SequenceType(ItemType.ANY, 0, 1), "FORG0003");
    counted(lib, "one-or-more", new SequenceType(ItemType.ANY, 1, SequenceType.MANY), "FORG0004");
    counted(lib, "exactly-one", SequenceType.one(ItemType.ANY), "FORG0005");
  }

  private static void counted(Library lib, String name, SequenceType type, String errorCode) {
    Supplier<String> role = () -> "the argument of " + name + "()";
    lib.add(
        "fn:" + name + ITEMS + type, args -> Coercion.check(args.get(0), type, errorCode, role));
  }

  private static Sequence from(Sequence items, int index) {
    return items.slice(index, items.size());
  }

  private static Sequence reverse(Sequence items) {
    ItemBuffer reversed = new ItemBuffer();
    for (int i = items.size() - 1; i >= 0; i--) {
      reversed.add(items.get(i));
    }
    return reversed;
  }

  /** The zero-based index for a position, held between the ends of the sequence. */
  private static int index(double position, Sequence items) {
    return (int) Math.max(0, Math.min(position - 1, items.size()));
  }

  private static Sequence insertBefore(Args args) {
    Sequence items = args.get(0);
    int index = index(args.number(1), items);
    return Rope.concat(Rope.concat(items.slice(0, index), args.get(2)), from(items, index));
  }

  private static Sequence remove(Args args) {
    Sequence items = args.get(0);
    double position = args.number(1);
    return Rope.concat(
        items.slice(0, index(position, items)), from(items, index(position + 1, items)));
  }

  private static Sequence subsequence(Args args) {
    Sequence items = args.get(0);
    double start = Conversions.XPATH_1.round(args.number(1));
    double end =
        args.count() > 2
            ? start + Conversions.XPATH_1.round(args.number(2))
            : Double.POSITIVE_INFINITY;
    // A comparison with NaN is false, which is what the definition asks for.
    return start < end ? items.slice(index(start, items), index(end, items)) : Sequence.empty();
  }
}
