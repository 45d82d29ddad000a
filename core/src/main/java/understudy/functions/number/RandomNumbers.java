package understudy.functions.number;

import java.util.Collections;
import java.util.List;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.DoubleValue;
import understudy.xdm.Sequence;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.ItemType;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.MapType;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;

/** {@code fn:random-number-generator} (F&amp;O 3.1 §4.9), by hashing a counter. */
public final class RandomNumbers {
  /** An odd step, so that the counter takes every value before it repeats. */
  private static final int STEP = 0x9E3779B9;

  private static final FunctionType NEXT =
      new FunctionType(
          SequenceType.one(
              new MapType(SimpleType.of(AtomicType.STRING), SequenceType.one(ItemType.ANY))));
  private static final FunctionType PERMUTE = new FunctionType(SequenceType.ANY, SequenceType.ANY);

  private RandomNumbers() {}

  public static void register(Library lib) {
    lib.add(
        "fn:random-number-generator([$seed as xs:anyAtomicType?]) as map(xs:string, item())",
        RandomNumbers::seeded);
  }

  private static Sequence seeded(Args args) {
    Atomic seed =
        args.count() > 0 && args.item(0) instanceof Atomic given
            ? given
            : DoubleValue.of(args.environment().now());
    return generator(mix(seed.stringValue().hashCode()));
  }

  private static MapItem generator(int state) {
    return MapItem.EMPTY
        .put("number", DoubleValue.of(number(state)))
        .put("next", FunctionItem.of(NEXT, arguments -> generator(state + STEP)))
        .put("permute", FunctionItem.of(PERMUTE, arguments -> permute(arguments[0], mix(state))));
  }

  private static Sequence permute(Sequence items, int state) {
    List<Sequence> order = ArrayItem.ofItems(items).members();
    for (int i = order.size() - 1; i > 0; i--) {
      Collections.swap(order, i, (int) (number(state + i * STEP) * (i + 1)));
    }
    return ArrayItem.of(order).lookupAll();
  }

  /** At least zero, and less than one. */
  private static double number(int state) {
    return (mix(state) >>> 1) / 2147483648.0;
  }

  /** The finalizer of MurmurHash3, in which each bit affects every other. */
  private static int mix(int value) {
    int bits = (value ^ (value >>> 16)) * 0x85EBCA6B;
    bits = (bits ^ (bits >>> 13)) * 0xC2B2AE35;
    return bits ^ (bits >>> 16);
  }
}
