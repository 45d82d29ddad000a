package understudy.xpath.v3;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.ContextItem;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.Signature;
import understudy.expr.StaticContext;
import understudy.expr.function.Collating;
import understudy.expr.function.FunctionExpr;
import understudy.expr.function.LibraryCall;
import understudy.expr.function.StringOf;
import understudy.expr.function.UserFunction;
import understudy.expr.operator.Compatible;
import understudy.expr.optimize.Optimizer;
import understudy.expr.optimize.RootOfFocus;
import understudy.expr.path.Prefix;
import understudy.expr.type.Typed;
import understudy.host.StringMap;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;

/** Turns a library's definitions into calls and function items, as their signatures say. */
public final class Calls {
  private static final StringMap<SequenceType> TYPES = StringMap.create();

  /** A static context in which functions are declared that have no {@link Definition}. */
  public interface Declarations {
    @Nullable UserFunction declared(QName name, int arity);
  }

  private Calls() {}

  /**
   * A call that converts its arguments, and supplies the context item where that is the default.
   */
  public static Expr call(
      Definition definition, Expr[] given, StaticContext staticContext, Location location) {
    Signature signature = definition.signature();
    boolean addsItem = signature.addsContextItem(given.length);
    Expr[] arguments = new Expr[given.length + (addsItem ? 1 : 0)];
    for (int i = 0; i < arguments.length; i++) {
      Signature.Parameter parameter = signature.parameter(i);
      SequenceType type = type(parameter.type());
      Expr argument = i < given.length ? given[i] : contextItem(type);
      if (staticContext.isBackwardsCompatible()) {
        argument = Compatible.argument(argument, type);
      }
      Supplier<String> role =
          () -> "the argument $" + parameter.name() + " of " + signature.name() + "()";
      arguments[i] = Typed.converted(argument, type, "XPTY0004", role, location);
    }
    String name = signature.name();
    if (name.equals("fn:index-of")) {
      // It has an index only as long as it is given the same atomized values.
      arguments[0] = Optimizer.hoisted(arguments[0]);
    } else if (name.equals("fn:subsequence") && arguments.length == 3) {
      arguments[0] = Prefix.forSubsequence(arguments[0], given[1], given[2]);
    }
    Definition.Body body = definition.body();
    if (body == null) {
      return definition.call(arguments, staticContext, location);
    }
    Expr call =
        new LibraryCall(
            definition,
            body,
            arguments,
            staticContext,
            Collating.byDefault(staticContext),
            type(signature.resultType()).shape(),
            location);
    return name.equals("fn:root") && (addsItem || given[0] instanceof ContextItem)
        ? new RootOfFocus(call)
        : Optimizer.call(call, name);
  }

  /** {@code string-length()} is {@code string-length(string(.))}, whatever the item's type. */
  private static Expr contextItem(SequenceType wanted) {
    Expr item = new ContextItem(Shape.ANY);
    return wanted.itemType() instanceof SimpleType simple && simple.is(AtomicType.STRING)
        ? new StringOf(item)
        : item;
  }

  /** The expression {@code name#arity}. */
  public static FunctionExpr reference(
      Definition definition,
      QName name,
      int arity,
      StaticContext staticContext,
      Location location) {
    Signature signature = definition.signature();
    SequenceType[] types = new SequenceType[arity];
    Expr[] parameters = new Expr[arity];
    for (int i = 0; i < arity; i++) {
      types[i] = type(signature.parameter(i).type());
      parameters[i] = new LocalVariable(i, Shape.ANY);
    }
    Expr body = call(definition, parameters, staticContext, location);
    FunctionType type = new FunctionType(type(signature.resultType()), types);
    String prefix = name.prefix().isEmpty() ? QName.prefixOf(signature.name()) : name.prefix();
    UserFunction function = new UserFunction(name.uri().isEmpty() ? name : name.withPrefix(prefix));
    return new FunctionExpr(
        function.define(type, body, arity), List.of(), Depends.on(Depends.FOCUS, body));
  }

  /** A type in a signature, where {@code xs} is the only prefix. */
  public static SequenceType type(String text) {
    SequenceType type = TYPES.get(text);
    if (type == null) {
      type = XPath3.sequenceType(text, new StandardContext());
      TYPES.put(text, type);
    }
    return type;
  }

  /** {@code fn:function-lookup}, which sees the static context of its call. */
  static Sequence lookup(Args args) {
    QName name = ((QNameValue) args.get(0).get(0)).name();
    int arity = args.item(1) instanceof IntegerValue integer ? integer.intValue() : -1;
    UserFunction declared =
        args.staticContext() instanceof Declarations module ? module.declared(name, arity) : null;
    if (declared != null) {
      return new FunctionExpr(declared, List.of(), false).evaluate(args.context());
    }
    Definition definition = arity < 0 ? null : args.staticContext().function(name, arity);
    return definition == null
        ? Sequence.empty()
        : reference(definition, name, arity, args.staticContext(), args.staticContext().location())
            .evaluate(args.context());
  }
}
