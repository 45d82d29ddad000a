package understudy.expr.type;

import java.util.function.Supplier;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Shape;
import understudy.expr.Strict;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.ItemType;
import understudy.xdm.types.NodeType;
import understudy.xdm.types.SequenceType;

/**
 * An operand that must be of a type: an argument, a typed variable, {@code treat as}.
 *
 * @param converts whether the function conversion rules apply, or the value must match as it is
 * @param role what the value is for, as {@link Coercion} words it
 */
public record Typed(
    Expr operand,
    SequenceType type,
    boolean converts,
    String errorCode,
    Supplier<String> role,
    Location location)
    implements Strict {
  /** The operand under the function conversion rules. */
  public static Expr converted(
      Expr operand, SequenceType type, String errorCode, Supplier<String> role, Location location) {
    return isSureToMatch(operand, type)
        ? operand
        : new Typed(operand, type, true, errorCode, role, location);
  }

  public static Expr checked(
      Expr operand, SequenceType type, String errorCode, Supplier<String> role, Location location) {
    return isSureToMatch(operand, type)
        ? operand
        : new Typed(operand, type, false, errorCode, role, location);
  }

  private static boolean isSureToMatch(Expr operand, SequenceType type) {
    if (type.isAny() || (operand instanceof Literal literal && type.matches(literal.value()))) {
      return true;
    }
    Shape shape = operand.shape();
    return shape.isNodes()
        && (type.itemType() == NodeType.ANY_NODE || type.itemType() == ItemType.ANY)
        && type.min() == 0
        && type.allowsSize(shape == Shape.NODE ? 1 : SequenceType.MANY);
  }

  @Override
  public Sequence evaluate(Context context) {
    try {
      Sequence value = operand.evaluate(context);
      return converts
          ? Coercion.convert(value, type, errorCode, role)
          : Coercion.check(value, type, errorCode, role);
    } catch (XdmError error) {
      throw error.at(location);
    }
  }

  @Override
  public Shape shape() {
    Shape shape = type.shape();
    return shape == Shape.ANY && !converts ? operand.shape() : shape;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {operand};
  }

  @Override
  public Expr on(Expr[] values) {
    return new Typed(values[0], type, converts, errorCode, role, location);
  }
}
