package understudy.functions.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.ArrayItem;

/** Functions on arrays (F&amp;O 3.1 §17.3). */
public final class ArrayFunctions {
  private static final String ARRAY = "($array as array(*)";
  private static final String AT = ARRAY + ", $position as xs:integer";

  private ArrayFunctions() {}

  public static void register(Library lib) {
    lib.add("array:size" + ARRAY + ") as xs:integer", args -> IntegerValue.of(array(args).count()));
    lib.add("array:get" + AT + ") as item()*", args -> array(args).member(index(args, 0)));
    lib.add(
        "array:put" + AT + ", $member as item()*) as array(*)",
        args -> array(args).splice(index(args, 0), index(args, 0) + 1, args.get(2)));
    lib.add(
        "array:insert-before" + AT + ", $member as item()*) as array(*)",
        args -> array(args).splice(index(args, 1), index(args, 1), args.get(2)));
    lib.add(
        "array:append" + ARRAY + ", $appendage as item()*) as array(*)",
        args -> array(args).append(args.get(1)));
    lib.add(
        "array:subarray" + ARRAY + ", $start as xs:integer, [$length as xs:integer]) as array(*)",
        ArrayFunctions::subarray);
    lib.add(
        "array:remove" + ARRAY + ", $positions as xs:integer*) as array(*)",
        ArrayFunctions::remove);
    lib.add(
        "array:head" + ARRAY + ") as item()*",
        args -> array(args).member(array(args).indexOf(1, 0)));
    lib.add(
        "array:tail" + ARRAY + ") as array(*)",
        args -> array(args).subarray(array(args).indexOf(1, 0) + 1, array(args).count()));
    lib.add("array:reverse" + ARRAY + ") as array(*)", args -> reverse(array(args)));
    lib.add("array:join($arrays as array(*)*) as array(*)", args -> join(args.get(0)));
    lib.add("array:flatten($input as item()*) as item()*", args -> ArrayItem.flatten(args.get(0)));
    higherOrder(lib);
  }

  private static void higherOrder(Library lib) {
    HigherOrderFunctions.add(
        lib,
        "array:for-each" + ARRAY + ", $action as function(item()*) as item()*) as array(*)",
        args -> generate(array(args).count(), i -> call(args, 1, array(args).member(i))));
    HigherOrderFunctions.add(
        lib,
        "array:filter" + ARRAY + ", $function as function(item()*) as xs:boolean) as array(*)",
        args -> keep(array(args), i -> call(args, 1, array(args).member(i)).isTrue()));
    HigherOrderFunctions.addLoop(
        lib,
        "array:fold-left" + ARRAY + ", " + HigherOrderFunctions.FOLD,
        args -> HigherOrderFunctions.fold(args, array(args).count(), array(args)::member, true));
    HigherOrderFunctions.addLoop(
        lib,
        "array:fold-right" + ARRAY + ", " + HigherOrderFunctions.FOLD,
        args -> HigherOrderFunctions.fold(args, array(args).count(), array(args)::member, false));
    HigherOrderFunctions.add(
        lib,
        "array:for-each-pair($array1 as array(*), $array2 as array(*), $function as function(item()*, item()*) as item()*) as array(*)",
        ArrayFunctions::forEachPair);
    HigherOrderFunctions.add(
        lib,
        "array:sort"
            + ARRAY
            + ", [$collation as xs:string?], [$key as function(item()*) as xs:anyAtomicType*]) as array(*)",
        args -> ArrayItem.of(Sorting.sort(array(args).members(), args)));
  }

  static ArrayItem array(Args args, int index) {
    return (ArrayItem) args.get(index).get(0);
  }

  private static ArrayItem array(Args args) {
    return array(args, 0);
  }

  private static int index(Args args, int beyond) {
    return array(args).indexOf(args.number(1), beyond);
  }

  private static Sequence call(Args args, int function, Sequence... arguments) {
    return HigherOrderFunctions.function(args, function).call(args.context(), arguments);
  }

  private static ArrayItem reverse(ArrayItem array) {
    return generate(array.count(), i -> array.member(array.count() - 1 - i));
  }

  private static ArrayItem generate(int count, IntFunction<Sequence> member) {
    List<Sequence> members = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      members.add(member.apply(i));
    }
    return ArrayItem.of(members);
  }

  private static ArrayItem keep(ArrayItem array, IntPredicate test) {
    List<Sequence> members = new ArrayList<>();
    for (int i = 0; i < array.count(); i++) {
      if (test.test(i)) {
        members.add(array.member(i));
      }
    }
    return ArrayItem.of(members);
  }

  private static Sequence subarray(Args args) {
    ArrayItem array = array(args);
    int from = index(args, 1);
    if (args.count() > 2 && args.number(2) < 0) {
      throw new XdmError("FOAY0002", "a subarray cannot have the length " + args.string(2));
    }
    return array.subarray(
        from, args.count() > 2 ? array.indexOf(args.number(1) + args.number(2), 1) : array.count());
  }

  private static Sequence remove(Args args) {
    ArrayItem array = array(args);
    if (args.get(1).size() == 1) {
      int index = index(args, 0);
      return array.subarray(0, index).concat(array.subarray(index + 1, array.count()));
    }
    boolean[] removed = new boolean[array.count()];
    for (Item position : args.get(1)) {
      removed[array.indexOf(((Numeric) position).doubleValue(), 0)] = true;
    }
    return keep(array, i -> !removed[i]);
  }

  private static Sequence join(Sequence arrays) {
    ArrayItem joined = arrays.isEmpty() ? ArrayItem.ofItems(arrays) : (ArrayItem) arrays.get(0);
    for (int i = 1; i < arrays.size(); i++) {
      joined = joined.concat((ArrayItem) arrays.get(i));
    }
    return joined;
  }

  private static Sequence forEachPair(Args args) {
    ArrayItem lefts = array(args, 0);
    ArrayItem rights = array(args, 1);
    return generate(
        Math.min(lefts.count(), rights.count()),
        i -> call(args, 2, lefts.member(i), rights.member(i)));
  }
}
