package understudy.functions.sequence;

import java.util.function.IntFunction;
import understudy.expr.Args;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;

/** Functions on functions (F&amp;O 3.1 §16). */
public final class HigherOrderFunctions {
  static final String FOLD =
      "$zero as item()*, $f as function(item()*, item()*) as item()*) as item()*";

  private HigherOrderFunctions() {}

  public static void register(Library lib) {
    lib.add("fn:function-name($func as function(*)) as xs:QName?", HigherOrderFunctions::name);
    lib.add(
        "fn:function-arity($func as function(*)) as xs:integer",
        args -> IntegerValue.of(function(args, 0).arity()));
    add(
        lib,
        "fn:for-each($seq as item()*, $action as function(item()) as item()*) as item()*",
        HigherOrderFunctions::forEach);
    add(
        lib,
        "fn:filter($seq as item()*, $f as function(item()) as xs:boolean) as item()*",
        HigherOrderFunctions::filter);
    add(
        lib,
        "fn:fold-left($seq as item()*, $zero as item()*, $f as function(item()*, item()) as item()*) as item()*",
        args -> foldLeft(args, args.get(0).size(), args.get(0)::get));
    add(
        lib,
        "fn:fold-right($seq as item()*, $zero as item()*, $f as function(item(), item()*) as item()*) as item()*",
        args -> foldRight(args, args.get(0).size(), args.get(0)::get));
    add(
        lib,
        "fn:for-each-pair($seq1 as item()*, $seq2 as item()*, $action as function(item(), item()) as item()*) as item()*",
        HigherOrderFunctions::forEachPair);
    lib.add(
        "fn:sort($input as item()*, [$collation as xs:string?]) as item()*",
        HigherOrderFunctions::sort);
    add(
        lib,
        "fn:sort($input as item()*, $collation as xs:string?, $key as function(item()) as xs:anyAtomicType*) as item()*",
        HigherOrderFunctions::sort);
    add(
        lib,
        "fn:apply($function as function(*), $array as array(*)) as item()*",
        HigherOrderFunctions::apply);
  }

  /** Adds a function that calls another, which may make new nodes each time. */
  static void add(Library lib, String signature, Definition.Body body) {
    lib.add(signature, Depends.OTHER, body);
  }

  static FunctionItem function(Args args, int index) {
    return (FunctionItem) args.get(index).get(0);
  }

  private static Sequence name(Args args) {
    QName name = function(args, 0).name();
    return name == null ? Sequence.empty() : new QNameValue(name);
  }

  private static Sequence sort(Args args) {
    return ArrayItem.of(Sorting.sort(ArrayItem.ofItems(args.get(0)).members(), args)).lookupAll();
  }

  private static Sequence forEach(Args args) {
    FunctionItem action = function(args, 1);
    ItemBuffer results = new ItemBuffer();
    for (Item item : args.get(0)) {
      results.addAll(action.call(args.context(), item));
    }
    return results;
  }

  private static Sequence filter(Args args) {
    FunctionItem test = function(args, 1);
    ItemBuffer kept = new ItemBuffer();
    for (Item item : args.get(0)) {
      if (test.call(args.context(), item).isTrue()) {
        kept.add(item);
      }
    }
    return kept;
  }

  static Sequence foldLeft(Args args, int count, IntFunction<Sequence> values) {
    FunctionItem step = function(args, 2);
    Sequence result = args.get(1);
    for (int i = 0; i < count; i++) {
      result = step.call(args.context(), result, values.apply(i));
    }
    return result;
  }

  static Sequence foldRight(Args args, int count, IntFunction<Sequence> values) {
    FunctionItem step = function(args, 2);
    Sequence result = args.get(1);
    for (int i = count - 1; i >= 0; i--) {
      result = step.call(args.context(), values.apply(i), result);
    }
    return result;
  }

  private static Sequence forEachPair(Args args) {
    Sequence lefts = args.get(0);
    Sequence rights = args.get(1);
    ItemBuffer results = new ItemBuffer();
    for (int i = 0, size = Math.min(lefts.size(), rights.size()); i < size; i++) {
      results.addAll(function(args, 2).call(args.context(), lefts.get(i), rights.get(i)));
    }
    return results;
  }

  private static Sequence apply(Args args) {
    FunctionItem function = function(args, 0);
    ArrayItem arguments = ArrayFunctions.array(args, 1);
    if (arguments.count() != function.arity()) {
      throw new XdmError(
          "FOAP0001",
          function.describe()
              + " cannot be applied to an array of "
              + arguments.count()
              + " members");
    }
    return function.call(args.context(), arguments.members().toArray(new Sequence[0]));
  }
}
