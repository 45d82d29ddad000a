package understudy.functions.sequence;

import java.util.function.IntFunction;
import understudy.expr.Args;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.expr.function.CallLoop;
import understudy.xdm.IntegerValue;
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
    addLoop(
        lib,
        "fn:for-each($seq as item()*, $action as function(item()) as item()*) as item()*",
        HigherOrderFunctions::forEach);
    addLoop(
        lib,
        "fn:filter($seq as item()*, $f as function(item()) as xs:boolean) as item()*",
        HigherOrderFunctions::filter);
    addLoop(
        lib,
        "fn:fold-left($seq as item()*, $zero as item()*, $f as function(item()*, item()) as item()*) as item()*",
        args -> fold(args, args.get(0).size(), args.get(0)::get, true));
    addLoop(
        lib,
        "fn:fold-right($seq as item()*, $zero as item()*, $f as function(item(), item()*) as item()*) as item()*",
        args -> fold(args, args.get(0).size(), args.get(0)::get, false));
    addLoop(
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
    lib.add(signature, Depends.OTHER | Depends.CALLS, body);
  }

  static void addLoop(Library lib, String signature, CallLoop.Body body) {
    add(lib, signature, body);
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

  /** The results of the last argument, called some times. */
  static CallLoop map(Args args, int count, IntFunction<Sequence[]> arguments) {
    return CallLoop.collecting(
        function(args, args.count() - 1), count, arguments, (round, result) -> result);
  }

  private static CallLoop forEach(Args args) {
    return map(args, args.get(0).size(), i -> new Sequence[] {args.get(0).get(i)});
  }

  private static CallLoop filter(Args args) {
    Sequence items = args.get(0);
    return CallLoop.collecting(
        function(args, 1),
        items.size(),
        i -> new Sequence[] {items.get(i)},
        (i, verdict) -> verdict.isTrue() ? items.get(i) : Sequence.empty());
  }

  static CallLoop fold(Args args, int count, IntFunction<Sequence> values, boolean isFromLeft) {
    return new CallLoop(function(args, 2), count) {
      private Sequence folded = args.get(1);

      @Override
      protected Sequence[] arguments(int round) {
        return isFromLeft
            ? new Sequence[] {folded, values.apply(round)}
            : new Sequence[] {values.apply(count - 1 - round), folded};
      }

      @Override
      protected void take(int round, Sequence result) {
        folded = result;
      }

      @Override
      protected Sequence value() {
        return folded;
      }
    };
  }

  private static CallLoop forEachPair(Args args) {
    Sequence lefts = args.get(0);
    Sequence rights = args.get(1);
    return map(
        args,
        Math.min(lefts.size(), rights.size()),
        i -> new Sequence[] {lefts.get(i), rights.get(i)});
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
