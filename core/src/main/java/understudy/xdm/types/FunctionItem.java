package understudy.xdm.types;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Item;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.TreeBuilder;

/** A function as a value. */
public abstract class FunctionItem extends Item {
  /** An anonymous function that needs no context. */
  public static FunctionItem of(FunctionType type, Function<Sequence[], Sequence> body) {
    return new FunctionItem() {
      @Override
      public FunctionType type() {
        return type;
      }

      @Override
      protected Sequence invoke(Context caller, Sequence[] arguments) {
        return body.apply(arguments);
      }
    };
  }

  /** Null for an anonymous function. */
  public @Nullable QName name() {
    return null;
  }

  public abstract FunctionType type();

  public final int arity() {
    return type().arity();
  }

  /**
   * Calls the function with as many arguments as it takes. It converts them to the types of its
   * parameters, and may overwrite the array in doing so.
   */
  public final Sequence call(Context caller, Sequence... arguments) {
    return invoke(caller, converted(arguments));
  }

  /** Converts the arguments in their array. */
  public final Sequence[] converted(Sequence[] arguments) {
    requireArity(arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = convert(i, arguments[i]);
    }
    return arguments;
  }

  public final void requireArity(int given) {
    if (given != arity()) {
      String takes = arity() == 1 ? " takes one argument" : " takes " + arity() + " arguments";
      throw new XdmError("XPTY0004", describe() + takes + ", but was given " + given);
    }
  }

  /** Applies the function conversion rules to one argument. */
  public final Sequence convert(int index, Sequence argument) {
    SequenceType parameter = type().parameter(index);
    return parameter.isAny()
        ? argument
        : Coercion.convert(
            argument, parameter, "XPTY0004", () -> "argument " + (index + 1) + " of " + describe());
  }

  /** The function's meaning. The arguments are of the declared types. */
  protected abstract Sequence invoke(Context caller, Sequence[] arguments);

  /** Whether XQuery Update's dynamic updating call is the way to call it. */
  public boolean isUpdating() {
    return false;
  }

  boolean hasType(FunctionType wanted) {
    return wanted.contains(type());
  }

  @Override
  public Sequence atomize() {
    throw new XdmError("FOTY0013", describe() + " has no atomic value");
  }

  @Override
  public final String stringValue() {
    throw new XdmError("FOTY0014", describe() + " has no string value");
  }

  /** XSLT's code. XQuery and the serializer have theirs, and look before they write. */
  @Override
  public void writeTo(Receiver out) {
    throw out instanceof TreeBuilder tree
        ? tree.notContent(this)
        : ContentRules.XSLT.notContent(describe(), true);
  }

  @Override
  public String describe() {
    QName name = name();
    return name == null ? "an anonymous function" : "the function " + name + "#" + arity();
  }
}
